package org.geostow.internal.scaling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geostow.internal.plan.PlanJob;
import org.geostow.internal.spark.StageTime;

/**
 * One timed run of the plan job.
 *
 * @param shareSeconds the planning time of each group or share
 */
public record Measurement(int cores, long boxes, double seconds, List<StageTime> stages, List<Double> shareSeconds) {
    /** The time outside the stages: checking the input, and publishing. */
    private static final String OTHER = "other";

    Point measured() {
        Map<String, Double> times = new LinkedHashMap<>();
        stages.forEach(stage -> times.put(stage.name(), stage.seconds()));
        times.put(OTHER, otherSeconds());
        double skew = stages.stream()
                .filter(stage -> stage.name().equals(PlanJob.SOLVE))
                .mapToDouble(StageTime::skew)
                .sum();
        long shuffled = stages.stream().mapToLong(StageTime::shuffleBytes).sum();
        return new Point(false, cores, boxes, times, skew, shuffled);
    }

    /**
     * Projects the run to other cores and a multiple of its boxes. In each stage the tasks' time is spread evenly, but
     * never below the longest piece, and the time in which cores were idle stays as it was.
     */
    Point projected(int otherCores, double multiple) {
        Map<String, Double> times = new LinkedHashMap<>();
        for (StageTime stage : stages) {
            double work = sum(stage.taskSeconds());
            double longest = max(stage.taskSeconds());
            double idle = Math.max(0, stage.seconds() - Math.max(work / cores, longest));
            // More cores get smaller batches, down to a single share.
            if (stage.name().equals(PlanJob.SOLVE) && sum(shareSeconds) > 0) {
                longest = Math.min(longest, work * max(shareSeconds) / sum(shareSeconds));
            }
            times.put(stage.name(), idle + Math.max(work * multiple / otherCores, longest));
        }
        times.put(OTHER, otherSeconds());
        return new Point(true, otherCores, Math.round(boxes * multiple), times, 0, 0);
    }

    private double otherSeconds() {
        return Math.max(0, seconds - sum(stages.stream().map(StageTime::seconds).toList()));
    }

    private static double sum(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static double max(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }
}
