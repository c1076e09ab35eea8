package org.geostow.bench.puzzles;

/**
 * What one solver said about one puzzle.
 *
 * @param answer one of the constants, or a complete count
 */
public record Run(String answer, long backtracks) {
    public static final String SOLVED = "solved";
    public static final String INFEASIBLE = "infeasible";
    public static final String UNKNOWN = "unknown";

    /** The solution that it gave breaks the model. */
    public static final String INVALID = "invalid";

    static Run of(Puzzle puzzle, Object solutions, boolean found, boolean stopped, long backtracks) {
        if (puzzle.counting()) {
            return new Run(stopped ? UNKNOWN : solutions.toString(), backtracks);
        }
        return new Run(found ? SOLVED : stopped ? UNKNOWN : INFEASIBLE, backtracks);
    }
}
