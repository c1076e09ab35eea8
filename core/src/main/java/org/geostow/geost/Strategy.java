package org.geostow.geost;

/** How the search branches. Every strategy is complete on every model. */
public enum Strategy {
    /** Chooses by the model, and hands tight packing problems to a search made for them. */
    AUTO,
    /** Fixes the shape and then the variables of one object after another, in the model's order, low values first. */
    OBJECT_BY_OBJECT,
    /** Puts some object at the lowest coordinate left, until the first dimension is fixed; then takes the next. */
    DIMENSION_BY_DIMENSION,
    /** Puts some object on the lexicographically first point that is still empty. */
    FIRST_EMPTY_POINT,
    /** In each dimension, halves the domains until every object has a compulsory part, and then fixes them. */
    INTERVAL_SPLITTING,
    /** Decides for two boxes that are in each other's way on which side of the one the other lies. */
    RELATIVE_POSITIONS
}
