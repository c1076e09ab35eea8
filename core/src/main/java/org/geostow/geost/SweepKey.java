package org.geostow.geost;

/**
 * One key of the lexicographic order in which greedy mode looks for a place.
 *
 * @param variable a dimension, {@link Model#start()} in a timed model, or {@link #SHAPE}
 * @param ascending whether low coordinates, or the shapes that an object lists first, come first
 */
public record SweepKey(int variable, boolean ascending) {
    /** Stands for the choice of shape. */
    public static final int SHAPE = -1;

    /** Returns the key that prefers low values. */
    public static SweepKey min(int variable) {
        return new SweepKey(variable, true);
    }

    /** Returns the key that prefers high values. */
    public static SweepKey max(int variable) {
        return new SweepKey(variable, false);
    }
}
