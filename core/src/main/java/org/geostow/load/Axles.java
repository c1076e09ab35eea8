package org.geostow.load;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Two axles that share the cargo's weight by the lever rule.
 *
 * @param front the front axle's x in mm, which is negative if it lies before the front wall
 * @param rear the rear axle's x in mm
 * @param maxFront the kg of cargo that the front axle may carry, or null for no limit
 * @param maxRear the kg of cargo that the rear axle may carry, or null for no limit
 */
public record Axles(
        BigDecimal front,
        BigDecimal rear,
        @Nullable BigDecimal maxFront,
        @Nullable BigDecimal maxRear) {
    /** Refuses a rear axle that is not behind the front one. */
    public Axles {
        Values.require(rear.compareTo(front) > 0, "the rear axle", "behind the front axle at " + front, rear);
        front = Values.plain(front);
        rear = Values.plain(rear);
        maxFront = Values.limit("maxFront", maxFront);
        maxRear = Values.limit("maxRear", maxRear);
    }
}
