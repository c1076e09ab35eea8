package org.geostow.internal.input;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.TaskCompletionListener;
import org.geostow.internal.table.InputException;
import org.geostow.internal.table.Part;
import org.geostow.internal.table.Runner;

/** Reads the pieces of a table in Spark tasks. */
record SparkRunner(Supplier<JavaSparkContext> spark, long spanBytes) implements Runner {
    private static final int TASKS_PER_CORE = 4;

    /** A refusal comes back as a result, so that Spark neither retries it nor wraps it in a stack trace. */
    @Override
    @SuppressWarnings("unchecked") // Each element was packed from a T or an R a few lines away.
    public <T extends Serializable, R extends Serializable> List<R> map(List<T> inputs, Task<T, R> task) {
        JavaRDD<byte[]> outcomes = spread(inputs).map(input -> {
            try {
                return Packed.pack(task.apply((T) Packed.unpack(input)));
            } catch (InputException refusal) {
                return Packed.pack(new InputException(String.valueOf(refusal.getMessage())));
            }
        });
        List<R> results = new ArrayList<>();
        for (byte[] bytes : outcomes.collect()) {
            Object outcome = Packed.unpack(bytes);
            if (outcome instanceof InputException refusal) {
                throw refusal;
            }
            results.add((R) outcome);
        }
        return results;
    }

    /** Returns the rows of the parts, which are read anew by each job that needs them. */
    <R> JavaRDD<R> read(List<Part> parts, Task<Part, Stream<R>> reader) {
        return spread(parts).flatMap(part -> closing(reader.apply((Part) Packed.unpack(part))));
    }

    /** Iterates over a stream, and closes it at its end or at the task's. */
    private static <R> Iterator<R> closing(Stream<R> stream) {
        TaskCompletionListener close = context -> stream.close();
        TaskContext.get().addTaskCompletionListener(close);
        Iterator<R> rows = stream.iterator();
        return new Iterator<>() {
            private boolean ended;

            @Override
            public boolean hasNext() {
                if (!ended && !rows.hasNext()) {
                    ended = true;
                    stream.close();
                }
                return !ended;
            }

            @Override
            public R next() {
                return rows.next();
            }
        };
    }

    private JavaRDD<byte[]> spread(List<? extends Serializable> inputs) {
        JavaSparkContext context = spark.get();
        int tasks = Math.max(1, Math.min(inputs.size(), Math.max(64, context.defaultParallelism() * TASKS_PER_CORE)));
        return context.parallelize(inputs.stream().map(Packed::pack).toList(), tasks);
    }
}
