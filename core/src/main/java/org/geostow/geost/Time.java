package org.geostow.geost;

/**
 * When an object is present: from its start up to, but not including, its end. An object of duration 0 meets no other.
 *
 * @param start when it appears
 * @param duration the end minus the start; never negative
 * @param end when it has gone
 */
public record Time(Domain start, Domain duration, Domain end) {
    /** Checks the duration. */
    public Time {
        if (duration.min() < 0) {
            throw new IllegalArgumentException("a duration cannot be negative, as " + duration.min() + " is");
        }
    }

    /** Returns the time of an object whose end is limited only by its start and duration. */
    public static Time of(Domain start, Domain duration) {
        int latest = Math.min(Domain.LIMIT, start.max() + duration.max());
        return new Time(start, duration, Domain.range(start.min() + duration.min(), latest));
    }
}
