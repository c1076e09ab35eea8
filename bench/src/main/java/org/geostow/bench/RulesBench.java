package org.geostow.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.geostow.bench.rules.CheckedWhenFixed;
import org.geostow.geost.Box;
import org.geostow.geost.Constraint;
import org.geostow.geost.Domain;
import org.geostow.geost.GeostObject;
import org.geostow.geost.Included;
import org.geostow.geost.Model;
import org.geostow.geost.NonOverlapping;
import org.geostow.geost.Result;
import org.geostow.geost.Shape;
import org.geostow.geost.Solver;
import org.geostow.geost.SolverOptions;
import org.geostow.geost.Strategy;
import org.geostow.rules.Rules;

/**
 * The talk's stacking study: the search nodes to the first solution with the rules inside the sweep, against the same
 * rules checked only on fixed objects, over seeded permutations of the nine boxes. Both searches label one object after
 * another and keep inclusion and non-overlapping in the sweep. The arguments are the permutations and the node limit.
 */
public final class RulesBench {
    private static final int[] CONTAINER = {60, 30, 50};
    private static final int GRID = 10;

    /** Length, width, height and weight, as in data/rules/talks/stacking.json. */
    private static final int[][] BOXES = {
        {30, 30, 20, 90},
        {30, 30, 10, 70},
        {30, 20, 10, 40},
        {30, 30, 20, 80},
        {20, 20, 10, 50},
        {20, 10, 10, 20},
        {30, 20, 10, 60},
        {20, 20, 10, 30},
        {10, 10, 10, 10}
    };

    private RulesBench() {}

    public static void main(String[] args) throws IOException {
        if (args.length > 2 || !Arrays.stream(args).allMatch(argument -> argument.matches("[1-9]\\d{0,8}"))) {
            System.err.println("usage: bench/run Rules [PERMUTATIONS [NODE_LIMIT]]");
            System.exit(2);
        }
        int permutations = args.length > 0 ? Integer.parseInt(args[0]) : 600;
        long limit = args.length > 1 ? Long.parseLong(args[1]) : 30_000;
        Path file = Path.of(System.getProperty("geostow.root", "."), "data/rules/talks/stacking.rules");
        Rules rules = Rules.parse(file.getFileName().toString(), Files.readString(file));
        SolverOptions defaults = SolverOptions.defaults();
        Solver solver = new Solver(
                new SolverOptions(Strategy.OBJECT_BY_OBJECT, Set.of(), List.of(), limit, defaults.timeLimit()));
        List<Result> inside = new ArrayList<>();
        List<Result> outside = new ArrayList<>();
        for (int seed = 0; seed < permutations; seed++) {
            Model model = permuted(new Random(seed));
            Constraint compiled = rules.constraint(model);
            inside.add(solver.first(model.with(compiled)));
            outside.add(solver.first(model.with(new CheckedWhenFixed(compiled))));
        }
        print("%d permutations; a search that reaches %,d nodes stops and counts as that many%n", permutations, limit);
        report("rules in the sweep", inside);
        report("checked when fixed", outside);
        double[] ratios = IntStream.range(0, permutations)
                .mapToDouble(i -> (double) outside.get(i).nodes()
                        / Math.max(1, inside.get(i).nodes()))
                .toArray();
        print("100 times fewer nodes or better: %.0f%% (the talk: 26%%)%n", percent(ratios, ratio -> ratio >= 100));
        print("10 times fewer nodes or better: %.0f%% (the talk: 59%%)%n", percent(ratios, ratio -> ratio >= 10));
        print("more nodes: %.0f%%%n", percent(ratios, ratio -> ratio < 1));
    }

    private static Model permuted(Random random) {
        List<Domain> origin = Arrays.stream(CONTAINER)
                .mapToObj(side -> Domain.ranges(IntStream.range(0, 2 * side / GRID)
                        .map(i -> i / 2 * GRID)
                        .toArray()))
                .toList();
        List<Shape> shapes = new ArrayList<>();
        List<GeostObject> objects = new ArrayList<>();
        for (int[] box : BOXES) {
            int id = shapes.size() + 1;
            shapes.add(Shape.box(id, Arrays.copyOf(box, 3)));
            objects.add(GeostObject.of(id, id, origin.toArray(Domain[]::new)).withAttribute("weight", box[3]));
        }
        Collections.shuffle(objects, random);
        return new Model(3, shapes, objects, List.of(new Included(Box.ofSize(CONTAINER)), new NonOverlapping()));
    }

    private static void report(String name, List<Result> results) {
        long[] nodes = results.stream().mapToLong(Result::nodes).sorted().toArray();
        long solved = results.stream()
                .filter(result -> result.status() == Result.Status.SOLVED)
                .count();
        print(
                "%s: %d solved, median %,d nodes, %,d in all%n",
                name, solved, nodes[nodes.length / 2], Arrays.stream(nodes).sum());
    }

    private static double percent(double[] ratios, DoublePredicate test) {
        return 100.0 * Arrays.stream(ratios).filter(test).count() / ratios.length;
    }

    private static void print(String format, Object... values) {
        System.out.print(String.format(Locale.ROOT, format, values));
    }
}
