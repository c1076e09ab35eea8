package org.geostow.internal.load.beam;

import java.util.Arrays;
import java.util.List;
import org.geostow.internal.load.model.BoxType;
import org.geostow.internal.load.model.Hold;

/** Ranks the stops of a stock in loading order, and says how far ahead of the loading each may be taken. */
final class StopOrder {
    /** The stops, ascending; the last has rank 0. */
    private final int[] stops;

    /** For each rank, the volume of the stops before it, in windows. */
    private final double[] before;

    StopOrder(Hold hold, long[] stock, double window) {
        List<BoxType> types = hold.problem.hasStops
                ? hold.problem.types.stream()
                        .filter(type -> type.stop > 0 && stock[type.index] > 0 && hold.admits(type.index))
                        .toList()
                : List.of();
        stops = types.stream().mapToInt(type -> type.stop).distinct().sorted().toArray();
        before = new double[stops.length + 1];
        types.forEach(type -> before[rank(type) + 1] += stock[type.index] * type.volume / (hold.volume * window));
        for (int rank = 1; rank < before.length; rank++) {
            // A stop that fills many containers hides the next no further than one that fills a few.
            before[rank] = before[rank - 1] + Math.min(before[rank], 3 + 2 / window);
        }
    }

    int rank(BoxType type) {
        int at = Arrays.binarySearch(stops, type.stop);
        return at < 0 ? 0 : stops.length - 1 - at;
    }

    /** Returns the number of windows of cargo that should be loaded before a box type. */
    double lag(BoxType type) {
        return before[rank(type)];
    }

    /** Returns the last rank that is within one window of that one. */
    int reach(int rank) {
        int last = rank;
        while (last + 1 < stops.length && before[last + 1] <= before[rank] + 1) {
            last++;
        }
        return last;
    }
}
