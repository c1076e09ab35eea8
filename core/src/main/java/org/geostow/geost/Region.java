package org.geostow.geost;

/**
 * A box of origins, with inclusive bounds. The sweep owns one and lends it out to be filled, so that a query allocates
 * nothing.
 */
public final class Region {
    /** Stands for "no bound" below. It leaves room to step one past it without overflow. */
    public static final int MIN = Integer.MIN_VALUE + 1;

    /** Stands for "no bound" above. It leaves room to step one past it without overflow. */
    public static final int MAX = Integer.MAX_VALUE - 1;

    private final int[] min;
    private final int[] max;

    /** Creates a region with that many dimensions. */
    public Region(int dimensions) {
        min = new int[dimensions];
        max = new int[dimensions];
    }

    /** Returns the lowest coordinate inside the region. */
    public int min(int dimension) {
        return min[dimension];
    }

    /** Returns the highest coordinate inside the region. */
    public int max(int dimension) {
        return max[dimension];
    }

    /** Sets the bounds in one dimension. */
    public Region set(int dimension, int lowest, int highest) {
        min[dimension] = lowest;
        max[dimension] = highest;
        return this;
    }

    /** Makes the region unbounded in every dimension. */
    public Region everywhere() {
        for (int d = 0; d < min.length; d++) {
            set(d, MIN, MAX);
        }
        return this;
    }

    /** Makes the region hold that point alone. */
    public Region only(int[] point) {
        for (int d = 0; d < min.length; d++) {
            set(d, point[d], point[d]);
        }
        return this;
    }
}
