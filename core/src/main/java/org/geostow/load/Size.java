package org.geostow.load;

import java.math.BigDecimal;

/**
 * Exact extents in mm, each above 0.
 *
 * @param length once placed, the extent along x
 * @param width once placed, the extent along y
 * @param height once placed, the extent along z
 */
public record Size(BigDecimal length, BigDecimal width, BigDecimal height) {
    /** Refuses a side that is not above 0. */
    public Size {
        length = Values.positive("length", length);
        width = Values.positive("width", width);
        height = Values.positive("height", height);
    }

    /** Returns a size in whole mm. */
    public static Size of(long length, long width, long height) {
        return new Size(BigDecimal.valueOf(length), BigDecimal.valueOf(width), BigDecimal.valueOf(height));
    }

    /** Returns the length, width or height for axis 0, 1 or 2. */
    public BigDecimal along(int axis) {
        return switch (axis) {
            case 0 -> length;
            case 1 -> width;
            case 2 -> height;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }

    /** Returns the volume in cubic mm. */
    public BigDecimal volume() {
        return length.multiply(width).multiply(height);
    }

    @Override
    public String toString() {
        return length.toPlainString() + " x " + width.toPlainString() + " x " + height.toPlainString() + " mm";
    }
}
