package org.geostow.internal.geost.tight;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A beam search over the states of {@link ColumnSearch}, for packings that have solutions too rare for a depth-first
 * search to meet. At each x it keeps only the states with the most small pieces left and the fewest steps in their
 * profile, since those are the easiest to finish. Each pass is twice as wide as the last. It proves nothing.
 */
final class ColumnBeam implements Method {
    private static final int MAX_WIDTH = 1 << 16;
    private static final int MAX_STATES = 400_000;

    /** For each unit of width, the nodes that the states at one x share. */
    private static final long NODES_PER_STATE = 2000;

    private record Start(int form, int x, @Nullable Start before) {}

    private record State(int x, int free, long spare, @Nullable Start latest, double score, long print) {}

    private final Packing packing;
    private final Columns columns;
    private final Meter meter;
    private final double[] worth;
    private final TreeMap<Integer, TreeSet<State>> byX = new TreeMap<>();
    private int width;
    private int states;
    private long allowance;

    ColumnBeam(Packing packing, int xAxis, Meter meter) {
        this.packing = packing;
        this.meter = meter;
        columns = new Columns(packing, xAxis, false, meter);
        double largest = (double) packing.kinds().get(0).volume();
        worth = packing.kinds().stream()
                .mapToDouble(kind -> 1 + StrictMath.log(largest / (double) kind.volume()) / 2)
                .toArray();
    }

    @Override
    public int pace() {
        return 8;
    }

    @Override
    public Outcome run() {
        while (states <= MAX_STATES && (width < MAX_WIDTH || !byX.isEmpty())) {
            if (byX.isEmpty()) {
                width = Math.max(1, 2 * width);
                keep(new State(0, columns.shapes.boxHeight, packing.spare(), null, 0, 0));
            }
            Map.Entry<Integer, TreeSet<State>> level = byX.firstEntry();
            if (expand(level.getValue().last(), NODES_PER_STATE * width / level.getValue().size())) {
                return Outcome.found(columns.stacking.example());
            }
            if (meter.hasRefused()) {
                return Outcome.PAUSED;
            }
            states--;
            level.getValue().pollLast();
            if (level.getValue().isEmpty()) {
                byX.remove(level.getKey());
            }
        }
        byX.clear();
        return Outcome.GAVE_UP;
    }

    private boolean expand(State state, long nodes) {
        allowance = nodes;
        replay(state.latest());
        boolean found = fill(state, state.latest(), state.free(), 0);
        for (Start start = state.latest(); start != null; start = start.before()) {
            columns.undo(start.form(), start.x());
        }
        return found;
    }

    private void replay(@Nullable Start start) {
        if (start != null) {
            replay(start.before());
            columns.start(start.form(), start.x());
        }
    }

    private boolean fill(State state, @Nullable Start latest, int free, int firstForm) {
        if (columns.stock.pieces() == 0) {
            return columns.stacking.solve() > 0;
        }
        if (allowance-- <= 0 || !meter.visit()) {
            return false;
        }
        int x = state.x();
        for (int form = firstForm; form < columns.shapes.forms; form++) {
            if (columns.canStart(form, x, free)) {
                columns.start(form, x);
                boolean found = fill(state, new Start(form, x, latest), free - columns.shapes.height[form], form);
                columns.undo(form, x);
                if (found) {
                    return true;
                }
            }
        }
        int next = columns.profile.nextEnd(x);
        long spare = state.spare() - (long) free * (next - x);
        if (next < 0 || spare < 0 || !offer(next, free + columns.profile.heightEndingAt(next), spare, latest)) {
            meter.backtrack();
        }
        return false;
    }

    private boolean offer(int x, int free, long spare, @Nullable Start latest) {
        double score = 0;
        for (int kind = 0; kind < worth.length; kind++) {
            score += columns.stock.left(kind) * worth[kind];
        }
        for (int end = columns.profile.nextEnd(x); end >= 0; end = columns.profile.nextEnd(end)) {
            score--;
        }
        TreeSet<State> rivals = byX.get(x);
        if ((rivals != null && rivals.size() == width && rivals.first().score() >= score)
                || columns.profile.isHopeless(x, free, spare)) {
            return false;
        }
        keep(new State(x, free, spare, latest, score, columns.profile.firstPrint(x, columns.stock.firstPrint())));
        return true;
    }

    private void keep(State state) {
        TreeSet<State> level = byX.computeIfAbsent(
                state.x(),
                x -> new TreeSet<>(Comparator.comparingDouble(State::score).thenComparingLong(State::print)));
        states += level.add(state) ? 1 : 0;
        if (level.size() > width) {
            level.pollFirst();
            states--;
        }
    }
}
