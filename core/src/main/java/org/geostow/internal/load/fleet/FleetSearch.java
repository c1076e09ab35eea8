package org.geostow.internal.load.fleet;

import java.util.List;
import org.geostow.internal.load.beam.BeamFiller;
import org.geostow.internal.load.beam.Style;
import org.geostow.internal.load.finish.Stevedore;
import org.geostow.internal.load.model.Budget;
import org.geostow.internal.load.model.Manifest;
import org.geostow.internal.load.model.Problem;
import org.geostow.internal.load.model.Tune;

/** Looks for a cheaper set of containers than a given one. */
public final class FleetSearch {
    private final Problem problem;
    private final BeamFiller beam;
    private final Prices prices;

    /** Takes one stevedore for each hold. */
    public FleetSearch(Problem problem, List<Stevedore> stevedores) {
        this.problem = problem;
        this.beam = new BeamFiller(stevedores);
        this.prices = new Prices(problem);
    }

    /** Returns a manifest that is no worse. */
    public Manifest improve(Manifest start, long[] stock, long bound, Budget budget) {
        Manifest best = start;
        long most = problem.options.maxContainers();
        double effort = budget.left() * Tune.d("first", 0.002);
        double growth = Tune.d("grow", 1.15);
        for (int round = 0; !budget.isSpent() && (best.boxesLeft() > 0 || best.containers() > bound); round++) {
            Style style = new Style(Tune.d("both", 1) > 0, Tune.d("climb", 1), (int) Tune.d("contact", 4), Tune.d("win", 0.2), false);
            Budget pass = budget.part(most == 1 ? budget.left() : effort);
            double each = pass.left() / (double) Math.min(best.containers(), problem.types.size() * 2L);
            Manifest found = Sequential.load(problem, (load, left) -> beam.fill(load, left, most == 1 ? prices.byPriority(left) : prices.of(left), style, budget.part(each)), stock, most, true);
            prices.learn(found);
            if (Tune.d("log", 0) > 0) System.err.println(round + " " + (long) effort + " " + found.containers() + " " + found.runs().size() + " " + found.runs().get(0).pattern().fill() + " " + found.runs().get(found.runs().size() - 1).pattern().fill());
            best = found.or(best);
            effort *= growth;
        }
        return best;
    }
}
