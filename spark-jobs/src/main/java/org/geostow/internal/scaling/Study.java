package org.geostow.internal.scaling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The measured runs of one study, and the projection from its largest. */
public final class Study {
    private static final int FIRST_PROJECTED = 8;
    private static final int LAST_PROJECTED = 1024;

    /** Whether the order book stays the same or grows with the cores. */
    public enum Kind {
        STRONG,
        WEAK;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Kind kind;
    private final List<Point> points;

    private Study(Kind kind, List<Point> points) {
        this.kind = kind;
        this.points = points;
    }

    /** Makes a study of runs on rising core counts. */
    public static Study of(Kind kind, List<Measurement> runs) {
        List<Point> points = new ArrayList<>();
        runs.forEach(run -> points.add(run.measured()));
        Measurement largest = runs.get(runs.size() - 1);
        for (int cores = FIRST_PROJECTED; cores <= LAST_PROJECTED; cores *= 2) {
            points.add(largest.projected(cores, kind == Kind.WEAK ? (double) cores / largest.cores() : 1));
        }
        return new Study(kind, points);
    }

    /** Returns one row for each point; a projected row leaves empty what only a run can tell. */
    public static String csv(List<Study> studies) {
        StringBuilder csv = new StringBuilder("study,source,cores,boxes,seconds,");
        studies.get(0).stages().forEach(stage -> csv.append(stage).append("_seconds,"));
        csv.append("boxes_per_second,speed_up,efficiency,task_skew,shuffle_bytes\n");
        for (Study study : studies) {
            study.points.forEach(point -> csv.append(study.row(point)).append('\n'));
        }
        return csv.toString();
    }

    private String row(Point point) {
        List<String> cells = new ArrayList<>(List.of(
                kind.toString(),
                point.projected() ? "projected" : "measured",
                Integer.toString(point.cores()),
                Long.toString(point.boxes()),
                decimal(point.seconds())));
        point.stageSeconds().values().forEach(seconds -> cells.add(decimal(seconds)));
        cells.add(Long.toString(Math.round(point.boxesPerSecond())));
        cells.add(decimal(speedUp(point)));
        cells.add(decimal(efficiency(point)));
        cells.add(point.projected() ? "" : decimal(point.taskSkew()));
        cells.add(point.projected() ? "" : Long.toString(point.shuffleBytes()));
        return String.join(",", cells);
    }

    private static String decimal(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }

    Kind kind() {
        return kind;
    }

    List<Point> points() {
        return points;
    }

    Set<String> stages() {
        return points.get(0).stageSeconds().keySet();
    }

    /** Returns the boxes per second over those of the run with the fewest cores. */
    double speedUp(Point point) {
        Point base = points.get(0);
        return base.boxes() == 0 ? 0 : point.boxesPerSecond() / base.boxesPerSecond();
    }

    double efficiency(Point point) {
        return speedUp(point) * points.get(0).cores() / point.cores();
    }
}
