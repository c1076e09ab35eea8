package org.geostow.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.geostow.internal.spark.TestSpark;

/** What a command printed and returned. */
public record Run(int status, String out, String err) {
    /** Runs a command in this JVM, on the shared Spark context. */
    public static Run geostow(Object... arguments) {
        return with(properties -> TestSpark.context(), arguments);
    }

    /** Runs a command that must not need Spark. */
    public static Run withoutSpark(Object... arguments) {
        return with(
                properties -> {
                    throw new AssertionError("Spark was started");
                },
                arguments);
    }

    private static Run with(SparkSource spark, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int status = Main.run(spark, new PrintWriter(out), new PrintWriter(err), words);
        return new Run(status, out.toString(), err.toString());
    }

    public Run exits(int expected) {
        assertThat(status).as("%s%n%s", out, err).isEqualTo(expected);
        return this;
    }

    /** Checks for exit status 2 with a message, and no stack trace. */
    public void isRefused(String message) {
        assertThat(exits(2).err).contains(message).doesNotContain("\tat ", "Exception");
    }
}
