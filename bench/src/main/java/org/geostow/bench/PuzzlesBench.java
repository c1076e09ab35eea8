package org.geostow.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geostow.bench.puzzles.Catalogue;
import org.geostow.bench.puzzles.Choco;
import org.geostow.bench.puzzles.CpSat;
import org.geostow.bench.puzzles.Entrant;
import org.geostow.bench.puzzles.Geostow;
import org.geostow.bench.puzzles.Jacop;
import org.geostow.bench.puzzles.Puzzle;
import org.geostow.bench.puzzles.Run;

/** Runs the geost papers' tight benchmarks, and prints time and backtracks beside the papers' and other solvers'. */
public final class PuzzlesBench {
    private static final String USAGE = """
            usage: bench/run Puzzles DATA_FOLDER [OPTION...]
              DATA_FOLDER    holds kernel/perfect-squares.csv and kernel/clautiaux.csv
              --only REGEX   the puzzles with a match in their name, such as 'conway|square.1\\b'
              --seconds S    the limit for each run (the puzzle's target)
              --lex          also the papers' strategy, with lex-chain inside and outside the kernel
              --peers        also Choco, CP-SAT and JaCoP, where they apply
            """;

    private record Timed(boolean decided, boolean inTarget, double seconds) {}

    private final List<Entrant> entrants = new ArrayList<>(List.of(Geostow.DEFAULT));
    private final Map<List<String>, List<Timed>> byFamilyAndEntrant = new LinkedHashMap<>();
    private Pattern only = Pattern.compile("");
    private Optional<Duration> limit = Optional.empty();
    private int wrong;

    private PuzzlesBench() {}

    public static void main(String[] args) throws IOException {
        PuzzlesBench bench = new PuzzlesBench();
        List<Puzzle> puzzles = args.length > 0
                        && !args[0].startsWith("--")
                        && bench.understands(List.of(args).subList(1, args.length))
                ? Catalogue.read(Path.of(args[0], "kernel")).stream()
                        .filter(puzzle -> bench.only.matcher(puzzle.name()).find())
                        .toList()
                : List.of();
        if (puzzles.isEmpty()) {
            System.err.print(USAGE);
            System.exit(2);
        }
        Puzzle warmUp = Catalogue.warmUp();
        bench.entrants.forEach(entrant -> entrant.run(warmUp, warmUp.target()));
        print("puzzle", "solver", "answer", "seconds", "backtracks", "paper: s", "backtracks", "");
        for (Puzzle puzzle : puzzles) {
            bench.entrants.stream()
                    .filter(entrant -> entrant.applies(puzzle))
                    .forEach(entrant -> bench.run(puzzle, entrant));
        }
        bench.summarise();
        System.exit(bench.wrong == 0 ? 0 : 1);
    }

    private boolean understands(List<String> options) {
        for (Iterator<String> rest = options.iterator(); rest.hasNext(); ) {
            String option = rest.next();
            if (option.equals("--lex")) {
                entrants.addAll(List.of(Geostow.LEX_IN, Geostow.LEX_OUT));
            } else if (option.equals("--peers")) {
                entrants.addAll(List.of(new Choco(), new CpSat(), new Jacop()));
            } else if (option.equals("--only") && rest.hasNext()) {
                only = Pattern.compile(rest.next());
            } else if (option.equals("--seconds") && rest.hasNext()) {
                limit = Optional.of(Duration.ofMillis(Math.round(1000 * Double.parseDouble(rest.next()))));
            } else {
                return false;
            }
        }
        return true;
    }

    private void run(Puzzle puzzle, Entrant entrant) {
        long start = System.nanoTime();
        Run run = entrant.run(puzzle, limit.orElse(puzzle.target()));
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        boolean decided = !run.answer().equals(Run.UNKNOWN);
        boolean isWrong = run.answer().equals(Run.INVALID)
                || (decided
                        && !puzzle.expected().isEmpty()
                        && !puzzle.expected().equals(run.answer()));
        wrong += isWrong ? 1 : 0;
        boolean inTarget =
                decided && !isWrong && seconds <= (double) puzzle.target().toSeconds();
        byFamilyAndEntrant
                .computeIfAbsent(List.of(puzzle.family(), entrant.title()), key -> new ArrayList<>())
                .add(new Timed(decided, inTarget, seconds));
        Optional<Puzzle.Figures> paper = puzzle.paper()
                .filter(figures -> entrant instanceof Geostow)
                .flatMap(figures -> entrant == Geostow.LEX_OUT ? figures.outside() : Optional.of(figures.inside()));
        print(
                puzzle.name(),
                entrant.title(),
                run.answer(),
                seconds(seconds),
                run.backtracks(),
                paper.map(figures -> seconds((double) figures.milliseconds() / 1000))
                        .orElse(""),
                paper.map(figures -> Long.toString(figures.backtracks())).orElse(""),
                isWrong ? "WRONG" : "");
    }

    private void summarise() {
        System.out.println();
        print("family", "solver", "runs", "decided", "in target", "longest s", "total s", "");
        byFamilyAndEntrant.forEach((key, runs) -> print(
                key.get(0),
                key.get(1),
                runs.size(),
                runs.stream().filter(Timed::decided).count(),
                runs.stream().filter(Timed::inTarget).count(),
                seconds(runs.stream().mapToDouble(Timed::seconds).max().orElseThrow()),
                seconds(runs.stream().mapToDouble(Timed::seconds).sum()),
                ""));
    }

    private static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.3f", seconds);
    }

    private static void print(Object... cells) {
        System.out.println(String.format(Locale.ROOT, "%-30s %-8s %10s %9s %11s %10s %11s  %s", cells)
                .stripTrailing());
    }
}
