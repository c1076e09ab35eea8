package org.geostow.geost;

/** A shape and a place for each object. Objects are named by their {@linkplain Model#objectIndex index}, not their id. */
public final class Solution {
    private final Model model;
    private final int[] shapes;
    private final int[] values;

    /**
     * Creates a solution from copies of the arrays.
     *
     * @param shapes the index of each object's shape
     * @param values the {@linkplain Model#variables() variables} of the first object, then of the second, and so on
     */
    public Solution(Model model, int[] shapes, int[] values) {
        if (shapes.length != model.objects().size() || values.length != shapes.length * model.variables()) {
            throw new IllegalArgumentException("a solution needs a shape and all variables for each object");
        }
        this.model = model;
        this.shapes = shapes.clone();
        this.values = values.clone();
    }

    /** Returns the shape that the object takes. */
    public Shape shape(int object) {
        return model.shapes().get(shapes[object]);
    }

    /** Returns a coordinate of the object's origin, or one of its time variables. */
    public int value(int object, int variable) {
        return values[object * model.variables() + variable];
    }

    /** Returns the object's origin. */
    public int[] origin(int object) {
        int[] origin = new int[model.dimensions()];
        System.arraycopy(values, object * model.variables(), origin, 0, origin.length);
        return origin;
    }
}
