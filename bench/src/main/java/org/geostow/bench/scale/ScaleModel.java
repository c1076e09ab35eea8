package org.geostow.bench.scale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geostow.geost.Box;
import org.geostow.geost.Domain;
import org.geostow.geost.GeostObject;
import org.geostow.geost.Model;
import org.geostow.geost.NonOverlapping;
import org.geostow.geost.Shape;
import org.geostow.geost.Solution;

/** The papers' Scale instances: equally many boxes of each random shape, largest first, in a cube with 20% to spare. */
public final class ScaleModel {
    /** By k from 2: the longest side that the report's generator draws, so that many of its shapes are equal. */
    private static final int[] PAPER_SIDES = {9, 3, 2};
    /** By k from 2: the longest side that leaves room for 1,024 different shapes. */
    private static final int[] DISTINCT_SIDES = {33, 11, 6};

    private ScaleModel() {}

    /** Returns the instance; if it is distinct, no two shapes have the same size. */
    public static Model of(int k, int shapeCount, int objectCount, boolean distinct) {
        Random random = new Random(1);
        int longest = (distinct ? DISTINCT_SIDES : PAPER_SIDES)[k - 2];
        List<int[]> sizes = new ArrayList<>();
        while (sizes.size() < shapeCount) {
            int[] size = random.ints(k, 1, longest + 1).toArray();
            if (!distinct || sizes.stream().noneMatch(other -> Arrays.equals(other, size))) {
                sizes.add(size);
            }
        }
        sizes.sort(Collections.reverseOrder(Arrays::compare));
        int copies = objectCount / shapeCount;
        double volume = sizes.stream()
                .mapToDouble(size -> (double) copies * IntStream.of(size).reduce(1, (a, b) -> a * b))
                .sum();
        Domain[] origin = new Domain[k];
        Arrays.fill(origin, Domain.range(1, (int) Math.pow(1.2 * volume, 1.0 / k) + 5));
        List<Shape> shapes = new ArrayList<>();
        List<GeostObject> objects = new ArrayList<>(objectCount);
        for (int[] size : sizes) {
            GeostObject first = GeostObject.of(0, shapes.size(), origin);
            shapes.add(Shape.box(shapes.size(), size));
            for (int copy = 0; copy < copies; copy++) {
                objects.add(first.withId(objects.size()));
            }
        }
        return new Model(k, shapes, objects, List.of(new NonOverlapping()));
    }

    /** Paints every box into a bitmap, and throws if one is outside its domain or meets paint. */
    public static void verify(Model model, Solution solution) {
        int side = model.domain(0, 0).max() + DISTINCT_SIDES[model.dimensions() - 2];
        BitSet painted = new BitSet(Math.toIntExact((long) Math.pow(side, model.dimensions())));
        for (int object = 0; object < model.objects().size(); object++) {
            int[] origin = solution.origin(object);
            boolean inside = IntStream.of(origin).allMatch(model.domain(object, 0)::contains);
            if (!inside
                    || !paint(
                            painted,
                            side,
                            origin,
                            solution.shape(object).boxes().get(0),
                            0,
                            0)) {
                throw new IllegalStateException("object " + object + " is misplaced at " + Arrays.toString(origin));
            }
        }
    }

    private static boolean paint(BitSet painted, int side, int[] origin, Box box, int d, int row) {
        int from = row * side + origin[d];
        for (int at = from; at < from + box.size(d); at++) {
            if (d == origin.length - 1 ? painted.get(at) : !paint(painted, side, origin, box, d + 1, at)) {
                return false;
            }
        }
        if (d == origin.length - 1) {
            painted.set(from, from + box.size(d));
        }
        return true;
    }
}
