package org.geostow.internal.verify;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.geostow.load.Placement;

/** The faces of a load's boxes, both exactly and as longs that compare as the exact values do. */
final class Cuboids {
    private static final int LONG_DIGITS = 18;

    /** By axis: the low face of box i at 2i and its high face at 2i + 1. */
    private final BigDecimal[][] faces = new BigDecimal[3][];

    private final long[][] keys = new long[3][];

    Cuboids(List<Placement> boxes) {
        for (int axis = 0; axis < 3; axis++) {
            faces[axis] = new BigDecimal[2 * boxes.size()];
            for (int i = 0; i < boxes.size(); i++) {
                Placement box = boxes.get(i);
                faces[axis][2 * i] = box.origin(axis);
                faces[axis][2 * i + 1] = box.origin(axis).add(box.size().along(axis));
            }
            keys[axis] = keys(faces[axis]);
        }
    }

    /** Shifts the decimal point where that fits a long, and ranks the values where it does not. */
    private static long[] keys(BigDecimal[] values) {
        int decimals = 0;
        int wholeDigits = 0;
        for (BigDecimal value : values) {
            decimals = Math.max(decimals, value.scale());
            wholeDigits = Math.max(wholeDigits, value.precision() - value.scale());
        }
        long[] keys = new long[values.length];
        if (wholeDigits + decimals <= LONG_DIGITS) {
            for (int i = 0; i < keys.length; i++) {
                keys[i] = (decimals == 0 ? values[i] : values[i].movePointRight(decimals)).longValue();
            }
        } else {
            BigDecimal[] distinct = new TreeSet<>(Arrays.asList(values)).toArray(BigDecimal[]::new);
            Arrays.setAll(keys, i -> Arrays.binarySearch(distinct, values[i]));
        }
        return keys;
    }

    int count() {
        return keys[0].length / 2;
    }

    long low(int box, int axis) {
        return keys[axis][2 * box];
    }

    long high(int box, int axis) {
        return keys[axis][2 * box + 1];
    }

    /** Returns the high face in mm. */
    BigDecimal end(int box, int axis) {
        return faces[axis][2 * box + 1];
    }

    /** Returns the area in square mm that the footprints of two boxes share, given that they overlap. */
    BigDecimal sharedArea(int a, int b) {
        return sharedLength(a, b, 0).multiply(sharedLength(a, b, 1));
    }

    private BigDecimal sharedLength(int a, int b, int axis) {
        int startsLast = low(a, axis) > low(b, axis) ? a : b;
        int endsFirst = high(a, axis) < high(b, axis) ? a : b;
        return end(endsFirst, axis).subtract(faces[axis][2 * startsLast]);
    }
}
