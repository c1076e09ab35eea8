package org.geostow.geost;

/** A constraint at work in one search, on one thread. Objects and shapes are named by their index in the model. */
@FunctionalInterface
public interface Filter {
    /**
     * Returns the origins that an object of the scope cannot take, given the current domains. The solver asks the
     * result about one or more shapes, and drops it before it changes a domain or calls this method again.
     *
     * <p>An origin may be forbidden only if no solution within the current domains puts the object there. Once the
     * object's time and all other objects that it {@linkplain #dependsOn depends on} are fixed, every origin that
     * breaks the constraint must be forbidden. To remove a shape, forbid it {@linkplain Region#everywhere everywhere}.
     *
     * <p>In a timed model the origin and the region have one more dimension, the last, which is the solver's own. Leave
     * it alone, or have {@link Domains#meets} set it.
     */
    ForbiddenRegions regions(int object);

    /** Tells whether the object's regions may change when the domains of another object of the scope shrink. */
    default boolean dependsOn(int object, int other) {
        return true;
    }

    /**
     * Tells whether the object has no forbidden origin left, however the domains shrink. The solver then asks no more
     * about the object until it backtracks.
     */
    default boolean isEntailed(int object) {
        return false;
    }
}
