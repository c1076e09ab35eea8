package org.geostow.bench.puzzles;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geostow.geost.LexChain;
import org.geostow.geost.Model;

/** A puzzle of rectangles, as the solvers without geost need it. */
final class Flat {
    private final Model model;

    Flat(Puzzle puzzle) {
        model = puzzle.model();
    }

    static boolean suits(Puzzle puzzle) {
        return !puzzle.counting()
                && puzzle.model().dimensions() == 2
                && puzzle.model().shapes().stream()
                        .allMatch(shape -> shape.boxes().size() == 1);
    }

    int pieces() {
        return model.objects().size();
    }

    int side(int axis) {
        return Layout.boxOf(model).size(axis);
    }

    /** Returns the piece's length along the axis in each of its shapes. */
    int[] lengths(int piece, int axis) {
        return Arrays.stream(model.shapesOf(piece))
                .mapToObj(shape -> model.shapes().get(shape).boxes().get(0))
                .mapToInt(box -> box.size(axis))
                .toArray();
    }

    /** Returns the pairs of pieces whose origins must be in lexicographic order. */
    static List<int[]> orderedPairs(Model model) {
        return model.constraints().stream()
                .filter(LexChain.class::isInstance)
                .map(chain -> chain.scope().objects(model))
                .flatMap(chain -> IntStream.range(1, chain.length).mapToObj(i -> new int[] {chain[i - 1], chain[i]}))
                .toList();
    }
}
