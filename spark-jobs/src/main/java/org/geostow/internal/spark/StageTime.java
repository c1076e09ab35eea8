package org.geostow.internal.spark;

import java.util.List;

/**
 * What one stage of a job cost.
 *
 * @param seconds by the driver's clock
 * @param taskSeconds of each task that succeeded
 * @param resultBytes what the tasks sent to the driver
 */
public record StageTime(String name, double seconds, List<Double> taskSeconds, long shuffleBytes, long resultBytes) {
    /** Returns the longest task's time over the mean, or 1 if there is no task. */
    public double skew() {
        var tasks = taskSeconds.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        return tasks.getSum() > 0 ? tasks.getMax() / tasks.getAverage() : 1;
    }
}
