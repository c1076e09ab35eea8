package org.geostow.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.geostow.bench.scale.JacopGeost;
import org.geostow.bench.scale.ScaleModel;
import org.geostow.geost.Model;
import org.geostow.geost.Solver;
import org.geostow.geost.SolverOptions;
import org.geostow.geost.Technique;

/**
 * The papers' Scale benchmark in greedy mode. The one argument chooses parts by a regular expression: targets, table,
 * domination, jacop. "paper" sizes are those of the report's generator; "distinct" ones are all different.
 */
public final class ScaleBench {
    private static final List<Integer> SHAPES = List.of(1, 16, 256, 1024);
    private static final SolverOptions DEFAULTS = SolverOptions.defaults();
    private static final double SECONDS_TO_REPEAT = 0.3;
    private static final int JACOP_SECONDS = 120;

    private ScaleBench() {}

    public static void main(String[] args) {
        Pattern chosen = Pattern.compile(args.length > 0 ? args[0] : ".*");
        List<String> parts = List.of("targets", "table", "domination", "jacop").stream()
                .filter(chosen.asMatchPredicate())
                .toList();
        if (args.length > 1 || parts.isEmpty()) {
            System.err.println("usage: bench/run Scale ['targets|table|domination|jacop']");
            System.exit(2);
        }
        greedy(ScaleModel.of(2, 256, 1 << 18, true), DEFAULTS);
        for (String part : parts) {
            switch (part) {
                case "targets" -> targets();
                case "table" -> table();
                case "domination" -> domination();
                default -> jacop();
            }
        }
    }

    private static void targets() {
        print(
                "Rectangles of 1,024 shapes in a heap of %d MB (targets: 10 s, 2 GB, ratio 24; the paper: 240 s)%n",
                Runtime.getRuntime().maxMemory() >> 20);
        for (boolean distinct : List.of(false, true)) {
            double small = greedy(ScaleModel.of(2, 1024, 1 << 18, distinct), DEFAULTS);
            double large = greedy(ScaleModel.of(2, 1024, 1 << 22, distinct), DEFAULTS);
            print("%-8s  2^18: %.3f s  2^22: %.3f s  ratio %.1f%n", sizes(distinct), small, large, large / small);
        }
    }

    private static void table() {
        print("Seconds for %s shapes%n", SHAPES);
        for (boolean distinct : List.of(false, true)) {
            for (int k = 2; k <= 4; k++) {
                for (int power = 10; power <= 18; power += 4) {
                    print("%-8s  k=%d  2^%d", sizes(distinct), k, power);
                    for (int shapes : SHAPES) {
                        print(" %9.4f", greedy(ScaleModel.of(k, shapes, 1 << power, distinct), DEFAULTS));
                    }
                    print("%n");
                }
            }
        }
    }

    private static void domination() {
        print("Seconds for 2^16 rectangles, with domination and without (the paper: 1.7 to 6.1 s, and 279 to 301 s)%n");
        for (int shapes : SHAPES) {
            Model model = ScaleModel.of(2, shapes, 1 << 16, false);
            double without = greedy(model, DEFAULTS.with(Technique.DOMINATION, false));
            print("%4d shapes %9.4f %9.4f%n", shapes, greedy(model, DEFAULTS), without);
        }
    }

    private static void jacop() {
        print("256 rectangles beside JaCoP's Geost, both warm (target: 1,000 times as fast)%n");
        JacopGeost.solve(ScaleModel.of(2, 16, 64, false), JACOP_SECONDS);
        for (int shapes : List.of(1, 16, 256)) {
            Model model = ScaleModel.of(2, shapes, 256, false);
            double ours = greedy(model, DEFAULTS);
            double theirs = seconds(() -> JacopGeost.solve(model, JACOP_SECONDS));
            print("%4d shapes  Geostow %.6f s  JaCoP %.3f s  ratio %.0f%n", shapes, ours, theirs, theirs / ours);
        }
    }

    /** Returns the seconds that greedy mode takes, or NaN if it gets stuck. Its solution is verified. */
    private static double greedy(Model model, SolverOptions options) {
        Solver solver = new Solver(options);
        double seconds = seconds(() -> solver.greedy(model).solution().isPresent());
        solver.greedy(model).solution().ifPresent(solution -> ScaleModel.verify(model, solution));
        return seconds;
    }

    /** Returns the median time of as many runs as fit in a short while, and at least one; NaN if a run fails. */
    private static double seconds(BooleanSupplier run) {
        double[] times = new double[10_000];
        int runs = 0;
        for (double total = 0; total < SECONDS_TO_REPEAT && runs < times.length; total += times[runs++]) {
            long began = System.nanoTime();
            if (!run.getAsBoolean()) {
                return Double.NaN;
            }
            times[runs] = (double) (System.nanoTime() - began) / 1e9;
        }
        Arrays.sort(times, 0, runs);
        return times[runs / 2];
    }

    private static String sizes(boolean distinct) {
        return distinct ? "distinct" : "paper";
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format, values);
    }
}
