package org.geostow.geost;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What the solver found.
 *
 * @param status whether the question was answered
 * @param solutions how many solutions were found
 * @param nodes the branches that the search took
 * @param backtracks the dead ends that it met
 * @param solution the first solution or, when minimising, the best; it may be there even if the status is unknown
 * @param cost the cost of that solution, when minimising
 * @param remaining after propagation that did not fail, the objects with their remaining domains; else empty
 */
public record Result(
        Status status,
        BigInteger solutions,
        long nodes,
        long backtracks,
        Optional<Solution> solution,
        OptionalLong cost,
        List<GeostObject> remaining) {
    /** Whether the question was answered. */
    public enum Status {
        /** There is a solution; a count is complete, and a minimum is proven. */
        SOLVED,
        /** It is proven that there is no solution. */
        INFEASIBLE,
        /** A limit was reached, greedy mode got stuck, or propagation alone did not decide. */
        UNKNOWN
    }
}
