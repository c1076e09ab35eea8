package org.geostow.bench.puzzles;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geostow.geost.Box;
import org.geostow.geost.Model;
import org.geostow.geost.Result;
import org.geostow.geost.Solution;
import org.geostow.geost.Solver;
import org.geostow.geost.SolverOptions;
import org.geostow.geost.Technique;

/** Geostow through its public API. Each solution is checked here. */
public enum Geostow implements Entrant {
    /** The default options, on the model without lex-chains. */
    DEFAULT,
    /** The paper's strategy, with the lex-chains inside the kernel. */
    LEX_IN,
    /** The paper's strategy, with the lex-chains filtered on their own. */
    LEX_OUT;

    private static final List<Technique> LEX_INSIDE = List.of(
            Technique.LEX_REGIONS,
            Technique.MONOMORPHIC_BOUNDS,
            Technique.POLYMORPHIC_BOUNDS,
            Technique.LEX_PROFILE,
            Technique.LEX_TASK_INTERVALS);

    @Override
    public String title() {
        return switch (this) {
            case DEFAULT -> "Geostow";
            case LEX_IN -> "lex in";
            case LEX_OUT -> "lex out";
        };
    }

    @Override
    public boolean applies(Puzzle puzzle) {
        return this != LEX_OUT
                || !puzzle.plain().constraints().equals(puzzle.model().constraints());
    }

    @Override
    public Run run(Puzzle puzzle, Duration limit) {
        SolverOptions options = SolverOptions.defaults().withTimeLimit(limit);
        Model model = puzzle.plain();
        if (this != DEFAULT) {
            model = puzzle.model();
            options = options.withStrategy(puzzle.strategy());
            for (Technique technique : LEX_INSIDE) {
                options = options.with(technique, this == LEX_IN);
            }
        }
        Solver solver = new Solver(options);
        Result result = puzzle.counting() ? solver.count(model) : solver.first(model);
        if (result.solution().isPresent() && !isPacking(model, result.solution().get())) {
            return new Run(Run.INVALID, result.backtracks());
        }
        boolean stopped = result.status() == Result.Status.UNKNOWN;
        return Run.of(puzzle, result.solutions(), result.solution().isPresent(), stopped, result.backtracks());
    }

    private static boolean isPacking(Model model, Solution solution) {
        Box room = Layout.boxOf(model);
        int k = model.dimensions();
        List<Box> placed = new ArrayList<>();
        for (int object = 0; object < model.objects().size(); object++) {
            int[] origin = solution.origin(object);
            if (!model.objects()
                    .get(object)
                    .shapes()
                    .contains(solution.shape(object).id())) {
                return false;
            }
            for (Box part : solution.shape(object).boxes()) {
                Box box = new Box(
                        IntStream.range(0, k)
                                .map(d -> origin[d] + part.offset(d))
                                .toArray(),
                        IntStream.range(0, k).map(part::size).toArray());
                if (IntStream.range(0, k).anyMatch(d -> box.offset(d) < 0 || box.end(d) > room.end(d))
                        || placed.stream()
                                .anyMatch(other -> IntStream.range(0, k)
                                        .allMatch(d -> box.offset(d) < other.end(d) && other.offset(d) < box.end(d)))) {
                    return false;
                }
                placed.add(box);
            }
        }
        return true;
    }
}
