package org.geostow.load;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Checks numbers, and gives equal numbers one form so that records compare by value. */
final class Values {
    private Values() {}

    static BigDecimal plain(BigDecimal value) {
        if (value.scale() == 0) {
            return value;
        }
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    static BigDecimal positive(String name, BigDecimal value) {
        require(value.signum() > 0, name, "above 0", value);
        return plain(value);
    }

    static BigDecimal notNegative(String name, BigDecimal value) {
        require(value.signum() >= 0, name, "0 or more", value);
        return plain(value);
    }

    static @Nullable BigDecimal limit(String name, @Nullable BigDecimal value) {
        return value == null ? null : notNegative(name, value);
    }

    static void require(boolean holds, String name, String expected, Object value) {
        if (!holds) {
            throw new IllegalArgumentException(name + " must be " + expected + ", but is " + value);
        }
    }
}
