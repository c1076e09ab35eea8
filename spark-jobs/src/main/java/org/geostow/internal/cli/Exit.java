package org.geostow.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.geostow.internal.plan.GroupFailure;
import org.geostow.internal.table.InputException;
import org.geostow.rules.RuleException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The exit statuses, and the one message that goes with each failure. */
final class Exit {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int WRONG_INPUT = 2;
    static final int UNPLACED = 3;

    private static final int MAX_CAUSES = 20;

    private Exit() {}

    static int wrongCall(ParameterException wrong, PrintWriter err) {
        err.println("geostow: " + wrong.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(wrong, err)) {
            err.println("Try '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        }
        return WRONG_INPUT;
    }

    /** Spark wraps what a task throws, so the cause that speaks to the user may lie deep. */
    static int failure(Throwable failure, PrintWriter err) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
        Throwable told = causes.stream()
                .filter(cause -> isWrongInput(cause) || cause instanceof GroupFailure)
                .findFirst()
                .orElse(causes.get(causes.size() - 1));
        if (isWrongInput(told)) {
            err.println("geostow: " + told.getMessage());
            return WRONG_INPUT;
        }
        String what = told instanceof GroupFailure ? String.valueOf(told.getMessage()) : told.toString();
        err.println("geostow: the job failed: " + what.lines().findFirst().orElse(""));
        if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            err.println("Give it more memory: JAVA_OPTS=-Xmx8g, or spark.executor.memory on a cluster.");
        }
        if (System.getenv("GEOSTOW_LOG") == null) {
            err.println("Set GEOSTOW_LOG=warn to see Spark's log and the stack trace.");
        } else {
            failure.printStackTrace(err);
        }
        return FAILED;
    }

    private static boolean isWrongInput(Throwable cause) {
        return cause instanceof InputException || cause instanceof RuleException;
    }
}
