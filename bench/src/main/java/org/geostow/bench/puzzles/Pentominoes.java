package org.geostow.bench.puzzles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geostow.geost.Box;
import org.geostow.geost.Model;

/** The twelve flat pieces of five unit cubes, turned and mirrored in every way. */
final class Pentominoes {
    private static final List<String> DRAWINGS = List.of(
            ".##/##./.#.",
            "#####",
            "####/#...",
            "###./..##",
            "###/##.",
            "###/.#./.#.",
            "###/#.#",
            "###/#../#..",
            "##./.##/..#",
            ".#./###/.#.",
            "####/.#..",
            "##./.#./.##");

    private Pentominoes() {}

    static Model in(int... size) {
        Layout layout = new Layout(size);
        for (String drawing : DRAWINGS) {
            List<List<Box>> turns = new ArrayList<>();
            for (int[] order : Layout.orders(size.length)) {
                for (int flips = 0; flips < 4; flips++) {
                    turns.add(turn(drawing.split("/", -1), order, flips));
                }
            }
            layout.add(1, turns.stream().distinct().toList());
        }
        return layout.build();
    }

    private static List<Box> turn(String[] rows, int[] order, int flips) {
        List<int[]> cells = new ArrayList<>();
        for (int row = 0; row < rows.length; row++) {
            String line = rows[row];
            for (int column = line.indexOf('#'); column >= 0; column = line.indexOf('#', column + 1)) {
                int[] cell = new int[order.length];
                cell[order[0]] = flips % 2 == 0 ? row : rows.length - 1 - row;
                cell[order[1]] = flips < 2 ? column : line.length() - 1 - column;
                cells.add(cell);
            }
        }
        Comparator<int[]> ascending = Arrays::compare;
        int[] unit = IntStream.of(order).map(axis -> 1).toArray();
        return cells.stream().sorted(ascending).map(cell -> new Box(cell, unit)).toList();
    }
}
