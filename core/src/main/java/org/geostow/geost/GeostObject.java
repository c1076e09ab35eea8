package org.geostow.geost;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something to place. Immutable lists and maps are shared, not copied, so copies made by {@link #withId} cost little.
 *
 * @param id unique in a model
 * @param shapes the ids of the shapes that it may take; one or more, each once
 * @param origin the domain of each coordinate
 * @param time when it is present, or null for always
 * @param attributes constants for constraints to read; each is a {@link BigDecimal} or a {@link String}
 */
public record GeostObject(
        int id,
        List<Integer> shapes,
        List<Domain> origin,
        @Nullable Time time,
        Map<String, Object> attributes) {
    /** Checks and copies the parts. */
    public GeostObject {
        shapes = List.copyOf(shapes);
        origin = List.copyOf(origin);
        attributes = Map.copyOf(attributes);
        if (shapes.isEmpty()) {
            throw new IllegalArgumentException("object " + id + " needs at least one shape");
        }
        for (Object value : attributes.values()) {
            if (!(value instanceof BigDecimal || value instanceof String)) {
                throw new IllegalArgumentException(
                        "object " + id + " has the attribute value " + value + "; give a BigDecimal or a String");
            }
        }
    }

    /** Returns an object with one shape. */
    public static GeostObject of(int id, int shape, Domain... origin) {
        return of(id, List.of(shape), origin);
    }

    /** Returns an object that takes one of several shapes. */
    public static GeostObject of(int id, List<Integer> shapes, Domain... origin) {
        return new GeostObject(id, shapes, List.of(origin), null, Map.of());
    }

    /** Returns an identical object with another id. */
    public GeostObject withId(int newId) {
        return new GeostObject(newId, shapes, origin, time, attributes);
    }

    /** Returns this object, present only at that time. */
    public GeostObject withTime(Time newTime) {
        return new GeostObject(id, shapes, origin, newTime, attributes);
    }

    /** Returns this object with a number as an attribute. */
    public GeostObject withAttribute(String name, long value) {
        Map<String, Object> more = new HashMap<>(attributes);
        more.put(name, BigDecimal.valueOf(value));
        return new GeostObject(id, shapes, origin, time, more);
    }
}
