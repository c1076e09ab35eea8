package org.geostow.geost;

/** Reasoning that can be switched on and off. None changes which solutions there are, only the work to find them. */
public enum Technique {
    /** An object's sweep resumes where that of an identical object stopped. */
    DOMINATION,
    /** Lex-chains give forbidden regions to the sweep. If off, they are filtered on their own, outside the kernel. */
    LEX_REGIONS,
    /** Bounds for a chain of equal boxes that do not overlap. */
    MONOMORPHIC_BOUNDS,
    /** The three bounds for a chain of equal boxes that may turn and do not overlap. */
    POLYMORPHIC_BOUNDS,
    /** A chain's objects are stacked in order on the profile of compulsory parts. */
    LEX_PROFILE,
    /** A chain's order strengthens the test that an interval can be filled. */
    LEX_TASK_INTERVALS,
    /** The cumulative relaxation of non-overlapping, filtered by compulsory parts. */
    COMPULSORY_PARTS,
    /** The cumulative relaxation of non-overlapping, filtered by overuse and underuse of task intervals. */
    TASK_INTERVALS,
    /** Identical objects are found and chained. A count is then multiplied by the number of their orders. */
    IDENTICAL_OBJECTS,
    /** Greedy mode is tried at every node of a search for one solution. The only technique that is off by default. */
    GREEDY_AT_NODES
}
