package org.geostow.bench.puzzles;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geostow.geost.Box;
import org.geostow.geost.Model;
import org.jacop.constraints.LexOrder;
import org.jacop.constraints.geost.DBox;
import org.jacop.constraints.geost.ExternalConstraint;
import org.jacop.constraints.geost.Geost;
import org.jacop.constraints.geost.GeostObject;
import org.jacop.constraints.geost.InArea;
import org.jacop.constraints.geost.NonOverlapping;
import org.jacop.constraints.geost.Shape;
import org.jacop.core.IntVar;
import org.jacop.core.Store;
import org.jacop.search.DepthFirstSearch;
import org.jacop.search.IndomainMin;
import org.jacop.search.InputOrderSelect;

/** JaCoP's Geost with lex-chains beside it, labelled object by object. */
public final class Jacop implements Entrant {
    @Override
    public String title() {
        return "JaCoP";
    }

    @Override
    public boolean applies(Puzzle puzzle) {
        return true;
    }

    @Override
    public Run run(Puzzle puzzle, Duration limit) {
        Model model = puzzle.model();
        Box room = Layout.boxOf(model);
        int[] axes = IntStream.range(0, model.dimensions()).toArray();
        Store store = new Store();
        List<GeostObject> objects = new ArrayList<>();
        List<IntVar> variables = new ArrayList<>();
        for (int object = 0; object < model.objects().size(); object++) {
            int[] shapes = model.shapesOf(object);
            IntVar shape = new IntVar(store, shapes[0], shapes[shapes.length - 1]);
            IntVar[] origin = IntStream.of(axes)
                    .mapToObj(d -> new IntVar(store, 0, room.size(d) - 1))
                    .toArray(IntVar[]::new);
            objects.add(new GeostObject(
                    object, origin, shape, new IntVar(store, 0, 0), new IntVar(store, 1, 1), new IntVar(store, 1, 1)));
            variables.add(shape);
            variables.addAll(List.of(origin));
        }
        List<Shape> shapes = model.shapes().stream()
                .map(shape -> new Shape(
                        shape.id(), shape.boxes().stream().map(Jacop::box).toList()))
                .toList();
        List<ExternalConstraint> constraints =
                List.of(new NonOverlapping(objects, axes), new InArea(box(room), List.of()));
        store.impose(new Geost(objects, constraints, shapes));
        for (int[] pair : Flat.orderedPairs(model)) {
            store.impose(new LexOrder(objects.get(pair[0]).coords, objects.get(pair[1]).coords, false));
        }
        DepthFirstSearch<IntVar> search = new DepthFirstSearch<>();
        search.setPrintInfo(false);
        search.setTimeOutMilliseconds(limit.toMillis());
        search.getSolutionListener().searchAll(puzzle.counting());
        boolean found = search.labeling(
                store, new InputOrderSelect<>(store, variables.toArray(new IntVar[0]), new IndomainMin<>()));
        return Run.of(
                puzzle,
                search.getSolutionListener().solutionsNo(),
                found,
                search.timeOutOccured,
                search.getWrongDecisions());
    }

    private static DBox box(Box box) {
        return new DBox(
                IntStream.range(0, box.dimensions()).map(box::offset).toArray(),
                IntStream.range(0, box.dimensions()).map(box::size).toArray());
    }
}
