package org.geostow.geost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lists the solutions of a model by trying every assignment against the definitions. */
final class BruteForce {
    /** One object's shape and variables. */
    record Place(Shape shape, List<Integer> values) {
        int at(int variable) {
            return values.get(variable);
        }
    }

    private final Model model;

    BruteForce(Model model) {
        this.model = model;
    }

    static List<Place> places(Model model, Solution solution) {
        return IntStream.range(0, model.objects().size())
                .mapToObj(o -> new Place(
                        solution.shape(o),
                        IntStream.range(0, model.variables())
                                .mapToObj(v -> solution.value(o, v))
                                .toList()))
                .toList();
    }

    List<List<Place>> solutions() {
        List<List<Place>> solutions = List.of(List.of());
        for (int o = 0; o < model.objects().size(); o++) {
            List<List<Place>> longer = new ArrayList<>();
            for (Place place : candidates(o)) {
                for (List<Place> begun : solutions) {
                    if (fits(begun, place)) {
                        longer.add(plus(begun, place));
                    }
                }
            }
            solutions = longer;
        }
        return solutions;
    }

    boolean accepts(Solution solution) {
        List<Place> places = places(model, solution);
        return IntStream.range(0, places.size())
                .allMatch(o -> candidates(o).contains(places.get(o)) && fits(places.subList(0, o), places.get(o)));
    }

    private static <T> List<T> plus(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }

    /** Every place of an object that its own domains and its included constraints allow. */
    List<Place> candidates(int object) {
        List<List<Integer>> tuples = List.of(List.of());
        for (int v = 0; v < model.variables(); v++) {
            Domain domain = model.domain(object, v);
            tuples = tuples.stream()
                    .flatMap(tuple -> domain.values().mapToObj(value -> plus(tuple, value)))
                    .toList();
        }
        List<Place> places = new ArrayList<>();
        for (int shape : model.shapesOf(object)) {
            tuples.forEach(tuple -> places.add(new Place(model.shapes().get(shape), tuple)));
        }
        if (model.objects().get(object).time() != null) {
            places.removeIf(place -> place.at(model.start()) + place.at(model.duration()) != place.at(model.end()));
        }
        for (Constraint constraint : model.constraints()) {
            if (constraint instanceof Included included && position(constraint, object) >= 0) {
                places.removeIf(place -> !isInside(place, included));
            }
        }
        return places;
    }

    private boolean isInside(Place place, Included included) {
        int[] dimensions = included.scope().dimensions(model);
        for (int i = 0; i < dimensions.length; i++) {
            int d = dimensions[i];
            int side = included.box().dimensions() == model.dimensions() ? d : i;
            for (Box box : place.shape().boxes()) {
                if (place.at(d) + box.offset(d) < included.box().offset(side)
                        || place.at(d) + box.end(d) > included.box().end(side)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether the next object may take the place, beside the first objects. */
    boolean fits(List<Place> begun, Place place) {
        for (Constraint constraint : model.constraints()) {
            int mine = constraint instanceof Included ? -1 : position(constraint, begun.size());
            for (int other = 0; other < begun.size() && mine >= 0; other++) {
                int theirs = position(constraint, other);
                Place first = mine < theirs ? place : begun.get(other);
                Place second = mine < theirs ? begun.get(other) : place;
                if (theirs >= 0 && meet(first, second) && !holds(constraint, first, second)) {
                    return false;
                }
            }
        }
        return true;
    }

    private int position(Constraint constraint, int object) {
        int[] scope = constraint.scope().objects(model);
        int position = scope.length - 1;
        while (position >= 0 && scope[position] != object) {
            position--;
        }
        return position;
    }

    private boolean meet(Place a, Place b) {
        return !model.isTimed()
                || Math.max(a.at(model.start()), b.at(model.start())) < Math.min(a.at(model.end()), b.at(model.end()));
    }

    private boolean holds(Constraint constraint, Place a, Place b) {
        int[] dimensions = constraint.scope().dimensions(model);
        if (constraint instanceof LexChain) {
            return Arrays.compare(
                            IntStream.of(dimensions).map(a::at).toArray(),
                            IntStream.of(dimensions).map(b::at).toArray())
                    <= 0;
        }
        double gap = Double.MAX_VALUE;
        boolean overlap = false;
        for (Box one : a.shape().boxes()) {
            for (Box two : b.shape().boxes()) {
                double square = 0;
                int apart = 0;
                for (int d : dimensions) {
                    int between = Math.max(a.at(d) + one.offset(d), b.at(d) + two.offset(d))
                            - Math.min(a.at(d) + one.end(d), b.at(d) + two.end(d));
                    apart += between >= 0 ? 1 : 0;
                    square += between > 0 ? (double) between * between : 0;
                }
                overlap |= apart == 0;
                gap = Math.min(gap, Math.sqrt(square));
            }
        }
        return constraint instanceof Distance distance ? distance.min() <= gap && gap <= distance.max() : !overlap;
    }
}
