package org.geostow.internal.bound;

import java.util.Arrays;
import java.util.List;

/**
 * The bound of Gilmore and Gomory for a few kinds of box, which knows that a container takes whole boxes. A linear
 * program prices the kinds; each price over the value of the best possible pattern is then a measure.
 */
final class PatternBound {
    private final long[] counts;
    private final List<Patterns> types;
    private final Work work;

    PatternBound(List<Hold> holds, long[] counts, Work work) {
        this.counts = counts;
        this.work = work;
        types = holds.stream().map(hold -> new Patterns(hold, counts, work)).toList();
    }

    /** Returns a bound of at least the proven one, and stops at the known count. */
    long raise(long proven, long known) {
        if (!types.stream().allMatch(Patterns::areFew)) {
            return proven;
        }
        // The program maximises the part of the order that the proven number of containers can take.
        Program program = new Program(counts.length, 1, work);
        double[] wholeOrder = new double[counts.length + 1];
        Arrays.fill(wholeOrder, 0, counts.length, 1);
        program.add(1, wholeOrder);
        program.solve();
        long bound = proven;
        while (bound < known && program.gain() * (double) bound < (double) proven * (1 - 1e-6)) {
            long[] prices = prices(program);
            long[] pattern = bestPattern(prices);
            long value = Patterns.value(pattern, prices);
            if (value == 0) {
                break;
            }
            long[] measure = Arrays.stream(prices)
                    .map(price -> Share.ONE / value * Math.min(price, value))
                    .toArray();
            bound = Math.max(bound, Share.containers(measure, counts));
            double[] entries = new double[counts.length + 1];
            double gain = 0;
            for (int k = 0; k < counts.length; k++) {
                entries[k] = -(double) pattern[k] * (double) proven / (double) counts[k];
                gain -= entries[k] * program.price(k);
            }
            if (gain < program.price(counts.length) * (1 + 1e-6)) {
                break;
            }
            entries[counts.length] = 1;
            program.add(0, entries);
            program.solve();
        }
        return bound;
    }

    private long[] prices(Program program) {
        double[] perBox = new double[counts.length];
        Arrays.setAll(perBox, k -> Math.max(0, program.price(k)) / (double) counts[k]);
        double dearest = Arrays.stream(perBox).max().orElseThrow();
        return Arrays.stream(perBox)
                .mapToLong(price -> Math.round(price / dearest * Patterns.MAX_PRICE))
                .toArray();
    }

    /** Returns the most valuable pattern of any type that no measure refutes; an empty one if the work ran out. */
    private long[] bestPattern(long[] prices) {
        long[] best = new long[counts.length];
        for (Patterns type : types) {
            long[] pattern;
            do {
                pattern = type.best(prices);
                if (pattern == null) {
                    return new long[counts.length];
                }
            } while (Patterns.value(pattern, prices) > Patterns.value(best, prices) && type.refute(pattern));
            if (Patterns.value(pattern, prices) > Patterns.value(best, prices)) {
                best = pattern;
            }
        }
        return best;
    }
}
