package org.geostow.load;

import java.math.BigDecimal;

/**
 * One box in a container, by its lowest corner in mm.
 *
 * @param item the type of box
 * @param x the distance from the front wall, towards the door
 * @param y the distance from the left wall, as seen from the door
 * @param z the height above the floor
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
