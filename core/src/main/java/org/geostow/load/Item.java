package org.geostow.load;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A type of box.
 *
 * @param id its name; items of one order that have the same id must be equal
 * @param size the outer size of one box
 * @param weight the weight of one box in kg; 0 by default
 * @param orientation the ways it may be turned; upright by default
 * @param floorOnly whether it must stand on the floor
 * @param nothingOnTop whether the space above it must stay empty
 * @param maxLoad the kg that may rest on it, or null for no limit
 * @param cargoClass its class for segregation, or empty
 * @param attributes further values for rules, by name
 */
public record Item(
        String id,
        Size size,
        BigDecimal weight,
        Orientation orientation,
        boolean floorOnly,
        boolean nothingOnTop,
        @Nullable BigDecimal maxLoad,
        String cargoClass,
        Map<String, String> attributes) {
    /** Refuses values out of range. */
    public Item {
        weight = Values.notNegative("weight", weight);
        maxLoad = Values.limit("maxLoad", maxLoad);
        attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
    }

    /** Starts with the required values; the others have their defaults. */
    public static Builder builder(String id, Size size) {
        return new Builder(id, size);
    }

    /** Collects the values of an {@link Item}. */
    public static final class Builder {
        private final String id;
        private final Size size;
        private BigDecimal weight = BigDecimal.ZERO;
        private Orientation orientation = Orientation.UPRIGHT;
        private boolean floorOnly;
        private boolean nothingOnTop;
        private @Nullable BigDecimal maxLoad;
        private String cargoClass = "";
        private Map<String, String> attributes = Map.of();

        private Builder(String id, Size size) {
            this.id = id;
            this.size = size;
        }

        /** Sets the weight of one box in kg; 0 by default. */
        public Builder weight(BigDecimal value) {
            weight = value;
            return this;
        }

        /** Sets the ways it may be turned; upright by default. */
        public Builder orientation(Orientation value) {
            orientation = value;
            return this;
        }

        /** Sets whether it must stand on the floor. */
        public Builder floorOnly(boolean value) {
            floorOnly = value;
            return this;
        }

        /** Sets whether the space above it must stay empty. */
        public Builder nothingOnTop(boolean value) {
            nothingOnTop = value;
            return this;
        }

        /** Sets the kg that may rest on it, or null for no limit. */
        public Builder maxLoad(@Nullable BigDecimal value) {
            maxLoad = value;
            return this;
        }

        /** Sets its class for segregation, or empty. */
        public Builder cargoClass(String value) {
            cargoClass = value;
            return this;
        }

        /** Sets further values for rules, by name. */
        public Builder attributes(Map<String, String> value) {
            attributes = value;
            return this;
        }

        /** Checks the values and returns the result. */
        public Item build() {
            return new Item(id, size, weight, orientation, floorOnly, nothingOnTop, maxLoad, cargoClass, attributes);
        }
    }
}
