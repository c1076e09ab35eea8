package org.geostow.geost;

/** A live, read-only view of what a search still allows. Objects, shapes and variables are numbered as in the model. */
public interface Domains {
    /** Returns the model that is being solved. */
    Model model();

    /** Returns the lowest value left for a variable. */
    int min(int object, int variable);

    /** Returns the highest value left for a variable. */
    int max(int object, int variable);

    /** Returns how many shapes the object may still take; at least one. */
    int shapeCount(int object);

    /** Returns the index of one of those shapes; their order has no meaning. */
    int shape(int object, int which);

    /** Tells whether the object has one shape and one value for each variable. */
    boolean isFixed(int object);

    /**
     * Tells whether greedy mode has yet to place the object; always false in other modes. A pending object has its
     * whole domains. A filter may take it as absent: greedy mode asks about every object again when all are placed.
     */
    boolean isPending(int object);

    /**
     * Tells whether the object, at the origin that the sweep asks about, surely overlaps the other in time. If so,
     * narrows the time dimension of the region to where that is so; call it after setting the rest of the region.
     * Always true in a model without time.
     */
    boolean meets(int object, int other, int[] origin, Region region);

    /** Returns that many new integers, all 0, for a filter's own state. */
    Cells newCells(int count);

    /** Integers that go back to their earlier values when the search backtracks. */
    interface Cells {
        /** Returns the value of a cell. */
        int get(int cell);

        /** Changes a cell, until the search leaves the current node. */
        void set(int cell, int value);
    }
}
