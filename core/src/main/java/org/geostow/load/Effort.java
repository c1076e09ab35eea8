package org.geostow.load;

/** A fixed amount of work, so that a plan is the same on every machine. */
public enum Effort {
    /** One pass of the geost sweep, without search. */
    GREEDY,
    /** A search of up to a few seconds for each order. */
    NORMAL,
    /** About ten times the work of {@link #NORMAL}. */
    HIGH
}
