package org.geostow.geost;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How to solve. Start from {@link #defaults()}.
 *
 * @param strategy how the search branches
 * @param techniques those that are on
 * @param greedyOrder most significant first; what it leaves out follows, ascending: the dimensions, start, shape
 * @param nodeLimit the most branches to take; unlike a time limit, it gives the same result on every machine
 * @param timeLimit the longest that a call may take
 */
public record SolverOptions(
        Strategy strategy,
        Set<Technique> techniques,
        List<SweepKey> greedyOrder,
        long nodeLimit,
        Optional<Duration> timeLimit) {
    /** Checks and copies the parts. */
    public SolverOptions {
        techniques = Set.copyOf(techniques);
        greedyOrder = List.copyOf(greedyOrder);
        if (greedyOrder.stream().map(SweepKey::variable).distinct().count() < greedyOrder.size()) {
            throw new IllegalArgumentException("the greedy order names a variable twice");
        }
        if (nodeLimit < 0 || timeLimit.filter(Duration::isNegative).isPresent()) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
    }

    /** Returns the automatic strategy with no limits, and every technique but the greedy attempt at each node. */
    public static SolverOptions defaults() {
        Set<Technique> techniques = EnumSet.complementOf(EnumSet.of(Technique.GREEDY_AT_NODES));
        return new SolverOptions(Strategy.AUTO, techniques, List.of(), Long.MAX_VALUE, Optional.empty());
    }

    /** Tells whether a technique is on. */
    public boolean uses(Technique technique) {
        return techniques.contains(technique);
    }

    /** Returns these options with another strategy. */
    public SolverOptions withStrategy(Strategy chosen) {
        return new SolverOptions(chosen, techniques, greedyOrder, nodeLimit, timeLimit);
    }

    /** Returns these options with a technique switched on or off. */
    public SolverOptions with(Technique technique, boolean on) {
        Set<Technique> chosen = EnumSet.of(technique);
        chosen.addAll(techniques);
        if (!on) {
            chosen.remove(technique);
        }
        return new SolverOptions(strategy, chosen, greedyOrder, nodeLimit, timeLimit);
    }

    /** Returns these options with another order for greedy mode. */
    public SolverOptions withGreedyOrder(SweepKey... keys) {
        return new SolverOptions(strategy, techniques, List.of(keys), nodeLimit, timeLimit);
    }

    /** Returns these options with a limit on the number of branches. */
    public SolverOptions withNodeLimit(long nodes) {
        return new SolverOptions(strategy, techniques, greedyOrder, nodes, timeLimit);
    }

    /** Returns these options with a limit on the time. */
    public SolverOptions withTimeLimit(Duration time) {
        return new SolverOptions(strategy, techniques, greedyOrder, nodeLimit, Optional.of(time));
    }
}
