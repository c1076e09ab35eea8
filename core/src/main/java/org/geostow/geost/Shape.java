package org.geostow.geost;

import java.util.List;

/**
 * A union of shifted boxes, which may overlap each other.
 *
 * @param id what objects call the shape; unique in a model
 * @param boxes one or more
 */
public record Shape(int id, List<Box> boxes) {
    /** Checks and copies the boxes. */
    public Shape {
        boxes = List.copyOf(boxes);
        if (boxes.isEmpty()) {
            throw new IllegalArgumentException("shape " + id + " needs at least one box");
        }
    }

    /** Returns the shape that is one box of that size with no offset. */
    public static Shape box(int id, int... size) {
        return new Shape(id, List.of(Box.ofSize(size)));
    }

    /** Returns the lowest offset of the boxes. */
    public int offset(int dimension) {
        int lowest = Integer.MAX_VALUE;
        for (Box box : boxes) {
            lowest = Math.min(lowest, box.offset(dimension));
        }
        return lowest;
    }

    /** Returns the highest end of the boxes. */
    public int end(int dimension) {
        int highest = Integer.MIN_VALUE;
        for (Box box : boxes) {
            highest = Math.max(highest, box.end(dimension));
        }
        return highest;
    }
}
