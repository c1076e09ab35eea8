package org.geostow.rules;

/** A fault in a rule file. The message names the file, line and column, and shows the line with a caret. */
public final class RuleException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    /** Creates the exception from its whole message and the place that it names. */
    public RuleException(String message, int line, int column) {
        super(message);
        this.line = line;
        this.column = column;
    }

    /** Returns the line of the fault, from 1. */
    public int line() {
        return line;
    }

    /** Returns the column of the fault, from 1. */
    public int column() {
        return column;
    }
}
