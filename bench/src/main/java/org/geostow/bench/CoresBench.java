package org.geostow.bench;

import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Shows how much a machine's second core adds to a loop that touches no memory. Virtual cores often share a real one,
 * and then no job can double its speed.
 */
public final class CoresBench {
    private static final int ROUNDS = 12;
    private static final long STEPS = 600_000_000;

    private CoresBench() {}

    public static void main(String[] args) {
        seconds(2);
        double one = 0;
        double two = 0;
        for (int round = 0; round < ROUNDS; round++) {
            double alone = seconds(1);
            double together = seconds(2);
            System.out.printf(Locale.ROOT, "two threads against one: %.2f%n", 2 * alone / together);
            one += alone;
            two += together;
        }
        System.out.printf(Locale.ROOT, "over all rounds: %.2f%n", 2 * one / two);
    }

    private static double seconds(int threads) {
        long start = System.nanoTime();
        if (IntStream.range(0, threads).parallel().mapToLong(CoresBench::spin).sum() == 0) {
            throw new IllegalStateException("the loop's result is used so that it is not optimised away");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** Several independent chains, so that one thread keeps a whole core busy. */
    private static long spin(int seed) {
        long a = seed;
        long b = 2;
        long c = 3;
        long d = 4;
        long e = 5;
        long f = 6;
        for (long step = 0; step < STEPS; step++) {
            a = (a ^ (a << 3)) + step;
            b = (b ^ (b >>> 5)) + step;
            c = (c ^ (c << 7)) + step;
            d = (d ^ (d >>> 1)) + step;
            e = (e ^ (e << 2)) + step;
            f = (f ^ (f >>> 9)) + step;
        }
        return a + b + c + d + e + f;
    }
}
