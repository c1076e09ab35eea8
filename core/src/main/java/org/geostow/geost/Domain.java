package org.geostow.geost;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The values that a variable may take: an immutable set of integers, never empty, kept as sorted ranges. */
public final class Domain {
    /** No value, offset or end of a box lies further from zero, so that an edge of a placed box fits an int. */
    public static final int LIMIT = 1_000_000_000;

    private final int[] bounds;

    private Domain(int[] bounds) {
        this.bounds = bounds;
    }

    /** Returns the domain with one value. */
    public static Domain of(int value) {
        return range(value, value);
    }

    /** Returns the values from the lowest to the highest, both included. */
    public static Domain range(int lowest, int highest) {
        if (lowest > highest) {
            throw new IllegalArgumentException(
                    "the range " + lowest + ".." + highest + " is empty; put the lower bound first");
        }
        return new Domain(new int[] {requireWithinLimit(lowest), requireWithinLimit(highest)});
    }

    /** Returns the union of inclusive ranges, given as {@code lo, hi, lo, hi, ...} in any order. */
    public static Domain ranges(int... pairs) {
        if (pairs.length == 0 || pairs.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "a domain needs one or more pairs lo, hi, but the count of numbers is " + pairs.length);
        }
        Domain[] parts = new Domain[pairs.length / 2];
        Arrays.setAll(parts, i -> range(pairs[2 * i], pairs[2 * i + 1]));
        Arrays.sort(parts, (a, b) -> Integer.compare(a.min(), b.min()));
        int[] merged = new int[pairs.length];
        int length = 0;
        for (Domain part : parts) {
            if (length > 0 && part.min() <= merged[length - 1] + 1) {
                merged[length - 1] = Math.max(merged[length - 1], part.max());
            } else {
                merged[length++] = part.min();
                merged[length++] = part.max();
            }
        }
        return new Domain(Arrays.copyOf(merged, length));
    }

    static int requireWithinLimit(long value) {
        if (Math.abs(value) > LIMIT) {
            throw new IllegalArgumentException(value + " is outside -" + LIMIT + ".." + LIMIT + "; use a coarser unit");
        }
        return (int) value;
    }

    /** Returns the lowest value. */
    public int min() {
        return bounds[0];
    }

    /** Returns the highest value. */
    public int max() {
        return bounds[bounds.length - 1];
    }

    /** Tells whether some value between the lowest and the highest is missing. */
    public boolean hasHoles() {
        return bounds.length > 2;
    }

    /** Tells whether the value is in the domain. */
    public boolean contains(int value) {
        return value <= max() && ceiling(value) == value;
    }

    /** Returns the least value that is at least the given one, or {@link Integer#MAX_VALUE} if there is none. */
    public int ceiling(int value) {
        int at = Arrays.binarySearch(bounds, value);
        if (at >= 0 || ~at % 2 == 1) {
            return value;
        }
        return ~at == bounds.length ? Integer.MAX_VALUE : bounds[~at];
    }

    /** Returns the greatest value that is at most the given one, or {@link Integer#MIN_VALUE} if there is none. */
    public int floor(int value) {
        int at = Arrays.binarySearch(bounds, value);
        if (at >= 0 || ~at % 2 == 1) {
            return value;
        }
        return ~at == 0 ? Integer.MIN_VALUE : bounds[~at - 1];
    }

    /** Returns the values that lie between the bounds, both included; there must be one. */
    public Domain between(int lowest, int highest) {
        int[] kept = new int[bounds.length];
        int length = 0;
        for (int i = 0; i < bounds.length; i += 2) {
            if (Math.max(bounds[i], lowest) <= Math.min(bounds[i + 1], highest)) {
                kept[length++] = Math.max(bounds[i], lowest);
                kept[length++] = Math.min(bounds[i + 1], highest);
            }
        }
        return ranges(Arrays.copyOf(kept, length));
    }

    /** Returns the sorted, disjoint ranges as {@code lo, hi, lo, hi, ...}. */
    public int[] pairs() {
        return bounds.clone();
    }

    /** Returns the values in ascending order. */
    public IntStream values() {
        return IntStream.iterate(min(), value -> value <= max(), value -> ceiling(value + 1));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Domain that && Arrays.equals(bounds, that.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }

    @Override
    public String toString() {
        return Arrays.toString(bounds);
    }
}
