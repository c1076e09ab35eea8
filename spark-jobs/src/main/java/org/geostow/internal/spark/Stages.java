package org.geostow.internal.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Runs the stages of a job one after another, shows how far a long one is, and records what each cost. */
public final class Stages {
    private static final long NANOS_BETWEEN_PROGRESS = TimeUnit.SECONDS.toNanos(5);

    /** The work of one stage. */
    public interface Work<T> {
        T run() throws IOException;
    }

    private final SparkContext spark;
    private final Consumer<String> progress;
    private final List<StageTime> times = new ArrayList<>();

    public Stages(JavaSparkContext spark, Consumer<String> progress) {
        this.spark = spark.sc();
        this.progress = progress;
    }

    /** Runs a stage, named by a verb. */
    public <T> T run(String name, Work<T> work) throws IOException {
        Meter meter = new Meter(name);
        spark.setJobDescription(name);
        spark.addSparkListener(meter);
        try {
            T result = work.run();
            awaitEvents();
            times.add(meter.reading());
            return result;
        } finally {
            spark.removeSparkListener(meter);
        }
    }

    public List<StageTime> times() {
        return List.copyOf(times);
    }

    private void awaitEvents() {
        try {
            spark.listenerBus().waitUntilEmpty();
        } catch (TimeoutException e) {
            progress.accept("Spark's events are late, so run.json may miss some tasks");
        }
    }

    private final class Meter extends SparkListener {
        private final String name;
        private final long start = System.nanoTime();
        private final List<Double> taskSeconds = new ArrayList<>();
        private long lastShown = start;
        private int tasks;
        private long shuffleBytes;
        private long resultBytes;

        Meter(String name) {
            this.name = name;
        }

        @Override
        public synchronized void onStageSubmitted(SparkListenerStageSubmitted stage) {
            tasks += stage.stageInfo().numTasks();
        }

        @Override
        public synchronized void onTaskEnd(SparkListenerTaskEnd task) {
            if (!task.taskInfo().successful()) {
                return;
            }
            taskSeconds.add(task.taskInfo().duration() / 1e3);
            shuffleBytes += task.taskMetrics().shuffleWriteMetrics().bytesWritten();
            resultBytes += task.taskMetrics().resultSize();
            if (System.nanoTime() - lastShown > NANOS_BETWEEN_PROGRESS) {
                lastShown = System.nanoTime();
                progress.accept("  " + name + ": " + taskSeconds.size() + " of " + tasks + " tasks done");
            }
        }

        synchronized StageTime reading() {
            double seconds = (System.nanoTime() - start) / 1e9;
            return new StageTime(name, seconds, List.copyOf(taskSeconds), shuffleBytes, resultBytes);
        }
    }
}
