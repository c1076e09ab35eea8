package org.geostow.load;

import java.math.BigDecimal;

/**
 * One box in a container, by its lowest corner in mm: x from the front wall to the door, y across, z up.
 *
 * @param size its extents as placed
 * @param stop its line's stop, or 0
 * @param bundle its line's bundle, or empty
 */
public record Placement(Item item, BigDecimal x, BigDecimal y, BigDecimal z, Size size, int stop, String bundle) {
    /** Drops trailing zeros from the coordinates. */
    public Placement {
        x = Values.plain(x);
        y = Values.plain(y);
        z = Values.plain(z);
    }

    /** Returns x, y or z for axis 0, 1 or 2. */
    public BigDecimal origin(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }
}
