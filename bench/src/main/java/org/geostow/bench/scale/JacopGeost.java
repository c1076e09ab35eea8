package org.geostow.bench.scale;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geostow.geost.Box;
import org.geostow.geost.Model;
import org.jacop.constraints.geost.ExternalConstraint;
import org.jacop.constraints.geost.Geost;
import org.jacop.constraints.geost.GeostObject;
import org.jacop.constraints.geost.NonOverlapping;
import org.jacop.constraints.geost.Shape;
import org.jacop.core.IntVar;
import org.jacop.core.Store;
import org.jacop.search.DepthFirstSearch;
import org.jacop.search.IndomainMin;
import org.jacop.search.SimpleSelect;

/** A Scale instance in JaCoP's Geost. It has no greedy mode, so it labels in the order that greedy mode follows. */
public final class JacopGeost {
    private JacopGeost() {}

    /** Tells whether it placed all objects within the time. */
    public static boolean solve(Model model, int seconds) {
        Store store = new Store();
        int k = model.dimensions();
        List<Shape> shapes = new ArrayList<>();
        for (org.geostow.geost.Shape shape : model.shapes()) {
            Box box = shape.boxes().get(0);
            shapes.add(new Shape(
                    shape.id(), new int[k], IntStream.range(0, k).map(box::size).toArray()));
        }
        List<IntVar> variables = new ArrayList<>();
        List<GeostObject> objects = new ArrayList<>();
        for (int o = 0; o < model.objects().size(); o++) {
            IntVar[] origin = new IntVar[k];
            for (int d = 0; d < k; d++) {
                origin[d] = new IntVar(
                        store, model.domain(o, d).min(), model.domain(o, d).max());
                variables.add(origin[d]);
            }
            int shape = model.objects().get(o).shapes().get(0);
            objects.add(new GeostObject(
                    o,
                    origin,
                    new IntVar(store, shape, shape),
                    new IntVar(store, 0, 0),
                    new IntVar(store, 1, 1),
                    new IntVar(store, 1, 1)));
        }
        List<ExternalConstraint> constraints =
                List.of(new NonOverlapping(objects, IntStream.range(0, k).toArray()));
        store.impose(new Geost(objects, constraints, shapes));
        DepthFirstSearch<IntVar> search = new DepthFirstSearch<>();
        search.setPrintInfo(false);
        search.setTimeOut(seconds);
        return search.labeling(store, new SimpleSelect<>(variables.toArray(IntVar[]::new), null, new IndomainMin<>()));
    }
}
