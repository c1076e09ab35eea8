package org.geostow.geost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A placement problem; immutable. Users name objects and shapes by id. {@link Domains}, {@link Filter} and
 * {@link Solution} name them by index, which is the position in {@link #objects()} or {@link #shapes()}.
 *
 * <p>An object's variables are numbered: 0 to k - 1 are its coordinates, and in a timed model {@link #start()},
 * {@link #duration()} and {@link #end()} follow.
 */
public final class Model {
    private static final Domain ALWAYS_FROM = Domain.of(-Domain.LIMIT);
    private static final Domain ALWAYS = Domain.of(Domain.LIMIT);

    private final int dimensions;
    private final List<Shape> shapes;
    private final List<GeostObject> objects;
    private final List<Constraint> constraints;
    private final long[] shapeIds;
    private final long[] objectIds;
    private final boolean timed;

    /**
     * Creates a model.
     *
     * @throws IllegalArgumentException if an id is repeated or unknown, or a part has other dimensions than the model
     */
    public Model(int dimensions, List<Shape> shapes, List<GeostObject> objects, List<Constraint> constraints) {
        if (dimensions < 1) {
            throw new IllegalArgumentException("a model needs at least one dimension, not " + dimensions);
        }
        this.dimensions = dimensions;
        this.shapes = List.copyOf(shapes);
        this.objects = List.copyOf(objects);
        this.constraints = List.copyOf(constraints);
        shapeIds = sortedIds("shape", shapes.size(), i -> this.shapes.get(i).id());
        objectIds = sortedIds("object", objects.size(), i -> this.objects.get(i).id());
        timed = objects.stream().anyMatch(object -> object.time() != null);
        for (Shape shape : shapes) {
            shape.boxes().forEach(box -> requireDimensions("shape", shape.id(), box.dimensions()));
        }
        for (GeostObject object : objects) {
            requireDimensions("object", object.id(), object.origin().size());
            object.shapes().forEach(this::shapeIndex);
            if (object.shapes().size() > 1
                    && object.shapes().stream().distinct().count()
                            < object.shapes().size()) {
                throw new IllegalArgumentException("object " + object.id() + " lists a shape twice");
            }
        }
        constraints.forEach(this::check);
    }

    private void check(Constraint constraint) {
        constraint.scope().check(this);
        int count = constraint.scope().dimensions(this).length;
        if (constraint instanceof Included included
                && included.box().dimensions() != dimensions
                && included.box().dimensions() != count) {
            throw new IllegalArgumentException("the box of an included constraint has "
                    + included.box().dimensions() + " dimensions, but the constraint has " + count);
        }
    }

    private void requireDimensions(String kind, int id, int count) {
        if (count != dimensions) {
            throw new IllegalArgumentException(
                    kind + " " + id + " has " + count + " dimensions, but the model has " + dimensions);
        }
    }

    /** Packs each id with its index, which takes an eighth of the room that a map would. */
    private static long[] sortedIds(String kind, int count, IntUnaryOperator id) {
        long[] ids = new long[count];
        Arrays.setAll(ids, i -> (long) id.applyAsInt(i) << 32 | i);
        Arrays.sort(ids);
        for (int i = 1; i < count; i++) {
            if (ids[i] >> 32 == ids[i - 1] >> 32) {
                throw new IllegalArgumentException("two " + kind + "s have the id " + (ids[i] >> 32));
            }
        }
        return ids;
    }

    private static int indexOf(String kind, long[] ids, int id) {
        int found = Arrays.binarySearch(ids, (long) id << 32);
        int at = found < 0 ? ~found : found;
        if (at == ids.length || ids[at] >> 32 != id) {
            throw new IllegalArgumentException("no " + kind + " has the id " + id);
        }
        return (int) ids[at];
    }

    /** Returns this model with one more constraint. */
    public Model with(Constraint constraint) {
        List<Constraint> more = new ArrayList<>(constraints);
        more.add(constraint);
        return new Model(dimensions, shapes, objects, more);
    }

    /** Returns k, the number of dimensions of space. */
    public int dimensions() {
        return dimensions;
    }

    /** Returns the shapes, in the order given. */
    public List<Shape> shapes() {
        return shapes;
    }

    /** Returns the objects, in the order given. */
    public List<GeostObject> objects() {
        return objects;
    }

    /** Returns the constraints, in the order given. */
    public List<Constraint> constraints() {
        return constraints;
    }

    /** Returns the index of the shape with that id, which must exist. */
    public int shapeIndex(int id) {
        return indexOf("shape", shapeIds, id);
    }

    /** Returns the index of the object with that id, which must exist. */
    public int objectIndex(int id) {
        return indexOf("object", objectIds, id);
    }

    /** Returns the indexes of the shapes that the object at that index may take, in the order that it lists them. */
    public int[] shapesOf(int object) {
        List<Integer> ids = objects.get(object).shapes();
        return IntStream.range(0, ids.size()).map(i -> shapeIndex(ids.get(i))).toArray();
    }

    /** Tells whether any object has a time. */
    public boolean isTimed() {
        return timed;
    }

    /** Returns the number of variables of each object, not counting its shape. */
    public int variables() {
        return timed ? dimensions + 3 : dimensions;
    }

    /** Returns the number of the start variable in a timed model. */
    public int start() {
        return dimensions;
    }

    /** Returns the number of the duration variable in a timed model. */
    public int duration() {
        return dimensions + 1;
    }

    /** Returns the number of the end variable in a timed model. */
    public int end() {
        return dimensions + 2;
    }

    /**
     * Returns the domain of a variable of the object at that index. An object with no time starts at
     * -{@link Domain#LIMIT}, and its duration and end are both that limit.
     */
    public Domain domain(int object, int variable) {
        GeostObject given = objects.get(object);
        if (variable < dimensions) {
            return given.origin().get(variable);
        }
        Time time = given.time();
        if (time == null) {
            return variable == start() ? ALWAYS_FROM : ALWAYS;
        }
        if (variable == start()) {
            return time.start();
        }
        return variable == duration() ? time.duration() : time.end();
    }
}
