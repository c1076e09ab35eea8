package org.geostow.geost;

/**
 * A condition on some objects of a model. It holds no state of a search, so one constraint may serve many searches at
 * once; each gets its own {@link Filter}.
 */
public interface Constraint {
    /** Returns the objects that the constraint reads or restricts. */
    default Scope scope() {
        return Scope.all();
    }

    /** Returns the filter for one search, which reads that search's domains. */
    Filter filter(Domains domains);

    /**
     * Tells whether two objects of the scope that differ in nothing but their ids can swap places in any solution.
     * Otherwise the solver treats no object of the scope as identical to another.
     */
    default boolean isSymmetric() {
        return false;
    }

    /**
     * Tells whether an origin, once forbidden, stays forbidden while greedy mode places more objects. That holds
     * unless the filter takes {@linkplain Domains#isPending pending} objects as absent and lets them help once they
     * are placed, as a rule of support may. Otherwise greedy mode starts every sweep from the beginning.
     */
    default boolean regionsOnlyGrow() {
        return true;
    }
}
