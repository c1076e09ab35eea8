package org.geostow.load;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A type of container or truck, with its inner size. The door is at the high end of x.
 *
 * @param id what order lines call the type
 * @param size the inner size
 * @param maxWeight the payload in kg, or null for no limit
 * @param doorWidth the door's width in mm, or null for no limit
 * @param doorHeight the door's height in mm, or null for no limit
 * @param cost the cost of one container; 1 by default
 * @param axles the axles that carry the cargo, or null if they are not known
 */
public record ContainerType(
        String id,
        Size size,
        @Nullable BigDecimal maxWeight,
        @Nullable BigDecimal doorWidth,
        @Nullable BigDecimal doorHeight,
        BigDecimal cost,
        @Nullable Axles axles) {
    /** Refuses values out of range. */
    public ContainerType {
        maxWeight = Values.limit("maxWeight", maxWeight);
        doorWidth = Values.limit("doorWidth", doorWidth);
        doorHeight = Values.limit("doorHeight", doorHeight);
        cost = Values.notNegative("cost", cost);
    }

    /** Starts with the required values; the others have their defaults. */
    public static Builder builder(String id, Size size) {
        return new Builder(id, size);
    }

    /** Collects the values of a {@link ContainerType}. */
    public static final class Builder {
        private final String id;
        private final Size size;
        private @Nullable BigDecimal maxWeight;
        private @Nullable BigDecimal doorWidth;
        private @Nullable BigDecimal doorHeight;
        private BigDecimal cost = BigDecimal.ONE;
        private @Nullable Axles axles;

        private Builder(String id, Size size) {
            this.id = id;
            this.size = size;
        }

        /** Sets the payload in kg, or null for no limit. */
        public Builder maxWeight(@Nullable BigDecimal value) {
            maxWeight = value;
            return this;
        }

        /** Sets the door's width in mm, or null for no limit. */
        public Builder doorWidth(@Nullable BigDecimal value) {
            doorWidth = value;
            return this;
        }

        /** Sets the door's height in mm, or null for no limit. */
        public Builder doorHeight(@Nullable BigDecimal value) {
            doorHeight = value;
            return this;
        }

        /** Sets the cost of one container; 1 by default. */
        public Builder cost(BigDecimal value) {
            cost = value;
            return this;
        }

        /** Sets the axles that carry the cargo, or null if they are not known. */
        public Builder axles(@Nullable Axles value) {
            axles = value;
            return this;
        }

        /** Checks the values and returns the result. */
        public ContainerType build() {
            return new ContainerType(id, size, maxWeight, doorWidth, doorHeight, cost, axles);
        }
    }
}
