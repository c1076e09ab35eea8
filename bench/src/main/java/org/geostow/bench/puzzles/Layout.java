package org.geostow.bench.puzzles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geostow.geost.Box;
import org.geostow.geost.Constraint;
import org.geostow.geost.Domain;
import org.geostow.geost.GeostObject;
import org.geostow.geost.Included;
import org.geostow.geost.LexChain;
import org.geostow.geost.Model;
import org.geostow.geost.NonOverlapping;
import org.geostow.geost.Scope;
import org.geostow.geost.Shape;

/** Builds the model of pieces that must fit a box. Its first constraint is the box. */
final class Layout {
    private final int[] size;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<GeostObject> objects = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();

    Layout(int... size) {
        this.size = size;
        constraints.add(new Included(Box.ofSize(size)));
        constraints.add(new NonOverlapping());
    }

    static Box boxOf(Model model) {
        return ((Included) model.constraints().get(0)).box();
    }

    /** Returns every order of the axes. */
    static List<int[]> orders(int dimensions) {
        List<int[]> orders = List.of(new int[0]);
        for (int length = 0; length < dimensions; length++) {
            orders = orders.stream()
                    .flatMap(order -> IntStream.range(0, dimensions)
                            .filter(axis -> IntStream.of(order).noneMatch(used -> used == axis))
                            .mapToObj(axis -> IntStream.concat(IntStream.of(order), IntStream.of(axis))
                                    .toArray()))
                    .toList();
        }
        return orders;
    }

    Layout fixed(int count, int... sides) {
        return add(count, List.of(List.of(Box.ofSize(sides))));
    }

    Layout turning(int count, int... sides) {
        return add(
                count,
                orders(sides.length).stream()
                        .map(order -> List.of(Box.ofSize(
                                IntStream.of(order).map(axis -> sides[axis]).toArray())))
                        .distinct()
                        .toList());
    }

    /** Adds identical pieces, each of which takes one of the shapes. */
    Layout add(int count, List<List<Box>> choices) {
        List<Integer> ids = new ArrayList<>();
        for (List<Box> boxes : choices) {
            ids.add(shapes.size());
            shapes.add(new Shape(shapes.size(), boxes));
        }
        Domain[] origin =
                IntStream.of(size).mapToObj(side -> Domain.range(0, side - 1)).toArray(Domain[]::new);
        int[] added = IntStream.range(objects.size(), objects.size() + count).toArray();
        IntStream.of(added).forEach(id -> objects.add(GeostObject.of(id, ids, origin)));
        if (count > 1) {
            constraints.add(new LexChain(Scope.of(added)));
        }
        return this;
    }

    Model build() {
        return new Model(size.length, shapes, objects, constraints);
    }
}
