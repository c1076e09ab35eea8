package org.geostow.geost;

import java.util.List;

/** A cost to minimise. */
public sealed interface Objective {
    /**
     * The volume of the smallest box around some objects: an area in two dimensions, a length in one.
     *
     * @param scope the objects, and the dimensions that count
     */
    record BoundingBox(Scope scope) implements Objective {}

    /**
     * A weighted sum of variables, plus a price for each shape that is taken.
     *
     * @param terms the weighted variables
     * @param shapeCosts the prices; a shape that has none is free
     */
    record Linear(List<Term> terms, List<ShapeCost> shapeCosts) implements Objective {
        /** Copies the lists. */
        public Linear {
            terms = List.copyOf(terms);
            shapeCosts = List.copyOf(shapeCosts);
        }
    }

    /**
     * A variable times a weight.
     *
     * @param object the id of the object
     * @param variable a dimension, or one of the time variables that {@link Model} numbers
     * @param weight may be negative, to maximise
     */
    record Term(int object, int variable, long weight) {}

    /**
     * What it costs if an object takes a shape.
     *
     * @param object the id of the object
     * @param shape the id of the shape
     * @param cost may be negative
     */
    record ShapeCost(int object, int shape, long cost) {}
}
