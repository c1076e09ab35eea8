package org.geostow.geost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geostow.geost.Domain.range;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geostow.geost.Result.Status;
import org.junit.jupiter.api.Test;

/**
 * The worked examples of Beldiceanu, Carlsson, Poder, Sadek and Truchet (CP 2007), "the kernel paper", and of Ågren,
 * Beldiceanu, Carlsson, Sbihi, Truchet and Zampelli (2009), "the symmetries paper".
 */
class PaperExamplesTest {
    private final Solver solver = new Solver(SolverOptions.defaults());

    private static Shape shape(int id, int... offsetsAndSizes) {
        List<Box> boxes = new ArrayList<>();
        for (int i = 0; i < offsetsAndSizes.length; i += 4) {
            boxes.add(new Box(
                    new int[] {offsetsAndSizes[i], offsetsAndSizes[i + 1]},
                    new int[] {offsetsAndSizes[i + 2], offsetsAndSizes[i + 3]}));
        }
        return new Shape(id, boxes);
    }

    @Test
    void kernelPaperExample1KeepsSomeBoxesFromBeingPiled() {
        Model tower = Models.in(2, 1, 2).boxes(3, 1, 1, 1).build();
        assertThat(solver.count(tower).solutions()).isEqualTo(4 * 3 * 2);
        assertThat(solver.count(tower.with(new NonOverlapping(Scope.of(0, 1).inDimensions(0, 1))))
                        .solutions())
                .isEqualTo(4 * 2 * 2);
    }

    private static Model example2(int startOfFourth) {
        List<Shape> shapes = List.of(
                shape(1, 0, 0, 2, 1, 0, 1, 1, 2, 1, 2, 3, 1),
                shape(5, 0, 0, 2, 1, 1, 1, 1, 1, 0, 2, 2, 1),
                Shape.box(8, 2, 3),
                Shape.box(9, 1, 4));
        List<GeostObject> objects = List.of(
                timed(1, 1, 1, 2, 2, 14),
                timed(2, 5, 2, 1, 10, 22),
                timed(3, 8, 4, 1, 10, 22),
                timed(4, 9, 1, 1, startOfFourth, 22));
        Box space = new Box(new int[] {1, 1}, new int[] {5, 4});
        return new Model(2, shapes, objects, List.of(new NonOverlapping(), new Included(space)));
    }

    private static GeostObject timed(int id, int shape, int x, int y, int start, int end) {
        return GeostObject.of(id, shape, Domain.of(x), Domain.of(y))
                .withTime(new Time(Domain.of(start), Domain.of(end - start), Domain.of(end)));
    }

    @Test
    void kernelPaperExample2HoldsOnlyIfTheFourthObjectWaitsForTheFirst() {
        assertThat(solver.propagate(example2(14)).status()).isEqualTo(Status.SOLVED);
        assertThat(solver.propagate(example2(13)).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void kernelPaperExample3SweepsTheFifthRectangleTo3And8() {
        List<Shape> shapes = List.of(
                Shape.box(1, 2, 1), Shape.box(2, 3, 1), Shape.box(3, 1, 1), Shape.box(4, 1, 3), Shape.box(5, 5, 4));
        List<GeostObject> objects = new ArrayList<>(List.of(
                GeostObject.of(1, 1, range(1, 4), range(2, 4)),
                GeostObject.of(2, 2, Domain.of(4), Domain.of(6)),
                GeostObject.of(3, 3, range(2, 4), range(8, 9)),
                GeostObject.of(4, 4, Domain.of(7), Domain.of(1)),
                GeostObject.of(5, 5, range(1, 8), Domain.ranges(1, 6, 8, 8))));
        assertThat(Models.earliest(new Model(2, shapes, objects, List.of(new NonOverlapping()))))
                .endsWith(3);
        objects.set(4, GeostObject.of(5, 5, range(1, 3), Domain.ranges(1, 6, 8, 8)));
        Result narrowed = solver.propagate(new Model(2, shapes, objects, List.of(new NonOverlapping())));
        assertThat(narrowed.remaining().get(4).origin()).containsExactly(Domain.of(3), Domain.of(8));
    }

    @Test
    void symmetriesPaperExample1PrunesMoreWithTheChainInsideTheSweep() {
        List<GeostObject> squares = List.of(
                GeostObject.of(1, 0, Domain.of(2), Domain.of(3)),
                GeostObject.of(2, 0, range(1, 5), range(1, 4)),
                GeostObject.of(3, 0, Domain.of(5), Domain.of(2)));
        Model model = new Model(
                2, List.of(Shape.box(0, 2, 2)), squares, List.of(new NonOverlapping(), new LexChain(Scope.all())));
        Result outside = new Solver(Models.only()).propagate(model);
        Result inside = new Solver(Models.only(Technique.LEX_REGIONS)).propagate(model);
        assertThat(outside.remaining().get(1).origin().get(0)).isEqualTo(range(2, 5));
        assertThat(inside.remaining().get(1).origin().get(0)).isEqualTo(range(3, 4));
        List<int[]> origins = new ArrayList<>();
        solver.all(model, solution -> origins.add(solution.origin(1)));
        assertThat(origins).containsExactlyInAnyOrder(new int[] {3, 1}, new int[] {4, 4});
    }

    @Test
    void symmetriesPaperExample2StacksTheChainOnTheProfile() {
        Model model = Models.in(10, 4).boxes(8, 2, 2).fixed(4, 0, 2, 2).chained(8);
        Model open = Models.in(10, 4).boxes(8, 2, 2).chained(8);
        assertThat(Models.earliest(open, Technique.MONOMORPHIC_BOUNDS)).containsExactly(0, 0, 2, 2, 4, 4, 6, 6);
        assertThat(Models.earliest(model, Technique.LEX_PROFILE)).startsWith(0, 0, 2, 2, 4, 6, 6, 8);
    }

    @Test
    void thePapersStrategiesSolveTheirPuzzlesOnTheGeneralKernel() {
        Models square = Models.in(112, 112);
        IntStream.of(50, 42, 37, 35, 33, 29, 27, 25, 24, 19, 18, 17, 16, 15, 11, 9, 8, 7, 6, 4, 2)
                .forEach(side -> square.boxes(1, side, side));
        solves(square.build(), Strategy.DIMENSION_BY_DIMENSION);
        solves(square.build(), Strategy.INTERVAL_SPLITTING);
        solves(Models.in(26, 19).turning(49, 5, 2).build(), Strategy.FIRST_EMPTY_POINT);
    }

    private static void solves(Model model, Strategy strategy) {
        SolverOptions options = SolverOptions.defaults().withStrategy(strategy).withNodeLimit(10_000);
        Solution solution = new Solver(options).first(model).solution().orElseThrow();
        assertThat(new BruteForce(model).accepts(solution)).isTrue();
    }
}
