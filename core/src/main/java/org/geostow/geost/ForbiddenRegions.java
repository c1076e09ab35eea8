package org.geostow.geost;

/** The one question that every constraint answers, about the object that is being placed. */
@FunctionalInterface
public interface ForbiddenRegions {
    /**
     * Tells whether the object may not take that shape at that origin.
     *
     * @param origin must not be changed or kept
     * @param region if the answer is yes, must be set in every dimension to a box that holds the origin and only
     *     forbidden origins; the larger it is, the further the sweep jumps
     */
    boolean forbids(int shape, int[] origin, Region region);
}
