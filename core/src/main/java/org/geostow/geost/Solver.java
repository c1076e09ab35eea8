package org.geostow.geost;

import java.util.function.Consumer;

/** Solves models. It keeps nothing between calls, so threads may share one. */
public final class Solver {
    private final SolverOptions options;

    /** Creates a solver with those options. */
    public Solver(SolverOptions options) {
        this.options = options;
    }

    /** Finds one solution. It may break symmetries, so that need not be the first in any order. */
    public Result first(Model model) {
        throw new UnsupportedOperationException(options.toString());
    }

    /** Counts every assignment that the model allows. */
    public Result count(Model model) {
        throw new UnsupportedOperationException();
    }

    /** Hands every assignment that the model allows to the consumer. */
    public Result all(Model model, Consumer<Solution> consumer) {
        throw new UnsupportedOperationException();
    }

    /** Finds a solution of least cost. */
    public Result minimize(Model model, Objective objective) {
        throw new UnsupportedOperationException();
    }

    /** Filters the domains to a fixpoint, without search and without losing a solution. */
    public Result propagate(Model model) {
        throw new UnsupportedOperationException();
    }

    /** Places the fixed objects and then the others in the model's order, each at its first free place. */
    public Result greedy(Model model) {
        throw new UnsupportedOperationException();
    }
}
