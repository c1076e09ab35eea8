package org.geostow.geost;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Builds packing models in a line or two. Objects get the ids 0, 1, and so on. */
public final class Models {
    private final int[] space;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<GeostObject> objects = new ArrayList<>();

    private Models(int[] space) {
        this.space = space;
    }

    public static Models in(int... space) {
        return new Models(space);
    }

    public Models boxes(int copies, int... size) {
        return add(copies, List.of(shape(size)));
    }

    /** Adds boxes that may swap their first two sides. */
    public Models turning(int copies, int... size) {
        int[] turned = size.clone();
        turned[0] = size[1];
        turned[1] = size[0];
        return add(copies, List.of(shape(size), shape(turned)));
    }

    public Models fixed(int x, int y, int width, int height) {
        objects.add(GeostObject.of(objects.size(), shape(width, height), Domain.of(x), Domain.of(y)));
        return this;
    }

    private int shape(int... size) {
        shapes.add(Shape.box(shapes.size(), size));
        return shapes.size() - 1;
    }

    private Models add(int copies, List<Integer> ids) {
        Domain[] origin =
                IntStream.of(space).mapToObj(side -> Domain.range(0, side)).toArray(Domain[]::new);
        IntStream.range(0, copies).forEach(copy -> objects.add(GeostObject.of(objects.size(), ids, origin)));
        return this;
    }

    public Model build() {
        return new Model(space.length, shapes, objects, List.of(new NonOverlapping(), new Included(Box.ofSize(space))));
    }

    /** Returns the model with a lex-chain on its first objects. */
    public Model chained(int count) {
        return build().with(new LexChain(Scope.of(IntStream.range(0, count).toArray())));
    }

    /** Returns options with those techniques and no others. */
    public static SolverOptions only(Technique... techniques) {
        SolverOptions options = SolverOptions.defaults();
        for (Technique technique : Technique.values()) {
            options = options.with(technique, List.of(techniques).contains(technique));
        }
        return options;
    }

    /** Returns the least coordinate in dimension 0 that propagation leaves to each object. */
    public static List<Integer> earliest(Model model, Technique... techniques) {
        return new Solver(only(techniques))
                .propagate(model).remaining().stream()
                        .map(object -> object.origin().get(0).min())
                        .toList();
    }
}
