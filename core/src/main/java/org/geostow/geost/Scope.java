package org.geostow.geost;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The objects and the dimensions that a constraint applies to. */
public final class Scope {
    private final int @Nullable [] ids;
    private final int @Nullable [] dimensions;

    private Scope(int @Nullable [] ids, int @Nullable [] dimensions) {
        this.ids = ids;
        this.dimensions = dimensions;
    }

    /** Returns the scope of every object, in every dimension. */
    public static Scope all() {
        return new Scope(null, null);
    }

    /** Returns the scope of the objects with those ids, in that order, in every dimension. */
    public static Scope of(int... ids) {
        return new Scope(distinct("object", ids), null);
    }

    /** Returns the same objects in those dimensions alone, counted from 0, in that order. */
    public Scope inDimensions(int... chosen) {
        if (chosen.length == 0) {
            throw new IllegalArgumentException("a constraint needs at least one dimension");
        }
        return new Scope(ids, distinct("dimension", chosen));
    }

    private static int[] distinct(String kind, int[] values) {
        int[] sorted = values.clone();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] == sorted[i - 1]) {
                throw new IllegalArgumentException(kind + " " + sorted[i] + " is listed twice");
            }
        }
        return values.clone();
    }

    /** Returns the indexes of the objects in that model. */
    public int[] objects(Model model) {
        return ids == null
                ? IntStream.range(0, model.objects().size()).toArray()
                : Arrays.stream(ids).map(model::objectIndex).toArray();
    }

    /** Returns the dimensions in that model. */
    public int[] dimensions(Model model) {
        return dimensions == null ? IntStream.range(0, model.dimensions()).toArray() : dimensions.clone();
    }

    void check(Model model) {
        if (ids != null) {
            Arrays.stream(ids).forEach(model::objectIndex);
        }
        for (int d : dimensions(model)) {
            if (d < 0 || d >= model.dimensions()) {
                throw new IllegalArgumentException(
                        "there is no dimension " + d + "; they run from 0 to " + (model.dimensions() - 1));
            }
        }
    }
}
