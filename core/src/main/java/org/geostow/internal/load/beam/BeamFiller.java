package org.geostow.internal.load.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.geostow.internal.load.finish.Stevedore;
import org.geostow.internal.load.model.BoxType;
import org.geostow.internal.load.model.Budget;
import org.geostow.internal.load.model.Filler;
import org.geostow.internal.load.model.Hold;
import org.geostow.internal.load.model.Pattern;
import org.geostow.internal.load.model.Problem;
import org.geostow.internal.load.model.Stowage;
import org.jspecify.annotations.Nullable;

/** Fills one container by beam search, for the highest summed price. */
public final class BeamFiller {
    private static final int MOST_TYPES = 1200;
    private static final int MOST_BLOCKS = 10_000;
    private static final double WORK_PER_BLOCK = 20_000;

    private static final double FIRST_EFFORT = 20_000;

    private final List<Stevedore> stevedores;

    /** Takes one stevedore for each hold. */
    public BeamFiller(List<Stevedore> stevedores) {
        this.stevedores = stevedores;
    }

    /**
     * Searches until the budget is spent or all the stock is loaded; see {@link Filler#fill}.
     *
     * @param prices above 0, for one box of each type
     */
    public @Nullable Pattern fill(Stowage start, long[] stock, double[] prices, Style style, Budget budget) {
        Hold hold = start.hold;
        Stevedore stevedore = stevedores.get(hold.index);
        StopOrder stops = new StopOrder(hold, stock, style);
        int[] offered = offered(hold, stock, prices, stops);
        budget.spend(2000 + 60L * stock.length);
        if (Arrays.stream(offered).allMatch(count -> count == 0)) {
            return null;
        }

        double need = hold.need(stock) + start.volume() / hold.volume;
        Stowage best = null;
        double bestScore = 0;
        // Where everything may fit, a short search often suffices, so the effort rises in steps.
        double effort = need <= 1 ? FIRST_EFFORT : budget.left();
        Style varied = style;
        for (int round = 0; ; round++, effort *= 6, varied = varied.varied()) {
            boolean last = effort > budget.left() / 3.0;
            Budget allowance = budget.part(last ? budget.left() : effort);
            int blocks = (int) Math.min(MOST_BLOCKS, allowance.left() / WORK_PER_BLOCK);
            Offer offer = new Offer(hold, Catalogue.of(hold, offered, blocks, budget), offered, prices, stops, budget);
            // A part load belongs against the front wall, and stops are unloaded from the door.
            boolean fromFront = hold.problem.hasStops || (need < 0.85 && round < 2);
            Beam beam = new Beam(
                    stevedore, offer, fromFront ? varied.fromFront(style.roof()) : varied, start, offered, budget);
            boolean exhausted = !beam.search(allowance);
            if (beam.bestScore() > bestScore) {
                best = beam.best();
                bestScore = beam.bestScore();
            }
            if (last || beam.isPerfect() || (exhausted && round >= 2) || budget.isSpent()) {
                break;
            }
        }
        if (best != null) {
            budget.spend(3000 + 30L * best.size() * best.size());
        }
        Stowage finished = best == null ? null : stevedore.finish(best);
        return finished == null ? null : new Pattern(finished);
    }

    /** Returns the part of the stock that the search chooses from: whole bundles, and not too many types. */
    private static int[] offered(Hold hold, long[] stock, double[] prices, StopOrder stops) {
        Problem problem = hold.problem;
        List<BoxType> types = new ArrayList<>();
        boolean[] barred = new boolean[problem.bundles.size()];
        for (BoxType type : problem.types) {
            if (type.bundle != BoxType.LOOSE && !hold.admits(type.index)) {
                barred[type.bundle] = true;
            }
        }
        for (BoxType type : problem.types) {
            if (stock[type.index] > 0
                    && hold.admits(type.index)
                    && (type.bundle == BoxType.LOOSE ? stops.isInSight(type) : !barred[type.bundle])) {
                types.add(type);
            }
        }
        if (types.size() > MOST_TYPES) {
            types.sort(Comparator.comparingDouble(stops::handicap).thenComparingDouble(type -> -prices[type.index]));
        }
        int[] offered = new int[stock.length];
        double volume = 0;
        for (int i = 0; i < types.size(); i++) {
            // After the most valuable boxes, and enough to fill the hold, a sample of the rest fills the gaps.
            boolean needed = i < MOST_TYPES / 2 || volume < 1.5 * hold.volume || types.size() <= MOST_TYPES;
            if ((needed || i % (2 * types.size() / MOST_TYPES) == 0) && offered[types.get(i).index] == 0) {
                for (BoxType type : problem.company(types.get(i))) {
                    offered[type.index] = (int) Math.min(stock[type.index], Hold.MOST_BOXES);
                    volume += offered[type.index] * type.volume;
                }
            }
        }
        return offered;
    }
}
