package org.geostow.bench.puzzles;

import java.time.Duration;

/** A solver, set up in one way, on one core. */
public interface Entrant {
    String title();

    boolean applies(Puzzle puzzle);

    Run run(Puzzle puzzle, Duration limit);
}
