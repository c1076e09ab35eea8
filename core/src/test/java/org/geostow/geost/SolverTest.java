package org.geostow.geost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.geostow.geost.Domain.range;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geostow.geost.Result.Status;
import org.junit.jupiter.api.Test;

class SolverTest {
    private static final Objective SMALLEST_BOX = new Objective.BoundingBox(Scope.all());

    private final Solver solver = new Solver(SolverOptions.defaults().withNodeLimit(5_000_000));

    @Test
    void timeIsPrunedWhereThereIsNoRoomBesideAnother() {
        GeostObject bar = GeostObject.of(1, 0, range(0, 1));
        List<GeostObject> objects = List.of(
                bar.withTime(Time.of(Domain.of(10), Domain.of(10))),
                bar.withId(2).withTime(Time.of(range(8, 30), Domain.of(5))),
                bar.withId(3).withTime(Time.of(Domain.of(0), range(1, 50))));
        Result result =
                solver.propagate(new Model(1, List.of(Shape.box(0, 2)), objects, List.of(new NonOverlapping())));
        assertThat(result.remaining().get(1).time()).isEqualTo(new Time(range(20, 30), Domain.of(5), range(25, 35)));
        assertThat(result.remaining().get(2).time()).isEqualTo(new Time(Domain.of(0), range(1, 10), range(1, 10)));
    }

    @Test
    void aShapeThatFitsNowhereIsRemovedAndTheOthersBoundTheOrigin() {
        Model model = Models.in(6, 3).turning(1, 3, 1).fixed(0, 1, 6, 1).build();
        GeostObject bar = new Solver(Models.only()).propagate(model).remaining().get(0);
        assertThat(bar.shapes()).containsExactly(0);
        assertThat(bar.origin()).containsExactly(range(0, 3), range(0, 2));
    }

    @Test
    void aSweepAmongManyObstaclesFindsTheOneGap() {
        Models grid = Models.in(20, 20).boxes(1, 1, 1);
        IntStream.range(0, 400)
                .filter(cell -> cell != 13 * 20 + 7)
                .forEach(cell -> grid.fixed(cell / 20, cell % 20, 1, 1));
        assertThat(new Solver(Models.only())
                        .propagate(grid.build())
                        .remaining()
                        .get(0)
                        .origin())
                .containsExactly(Domain.of(13), Domain.of(7));
    }

    @Test
    void eachRelaxationAloneRefutesWhatTheSweepCannot() {
        Model model = Models.in(5, 20).boxes(3, 3, 7).build();
        assertThat(new Solver(Models.only()).propagate(model).status()).isEqualTo(Status.UNKNOWN);
        for (Technique technique : List.of(Technique.COMPULSORY_PARTS, Technique.TASK_INTERVALS)) {
            assertThat(new Solver(Models.only(technique)).propagate(model).status())
                    .isEqualTo(Status.INFEASIBLE);
        }
    }

    @Test
    void eachSymmetryMethodAlonePushesTheLastOfAChain() {
        Model squares = Models.in(9, 4).boxes(8, 2, 2).chained(8);
        assertThat(Models.earliest(squares).get(7)).isZero();
        for (Technique method :
                List.of(Technique.MONOMORPHIC_BOUNDS, Technique.LEX_PROFILE, Technique.LEX_TASK_INTERVALS)) {
            assertThat(Models.earliest(squares, method).get(7)).as("%s", method).isEqualTo(6);
        }
        Model turning = Models.in(12, 8).turning(4, 7, 3).chained(4);
        assertThat(Models.earliest(turning, Technique.POLYMORPHIC_BOUNDS).get(3))
                .isGreaterThanOrEqualTo(5);
    }

    @Test
    void identicalObjectsAreCountedInOneOrderAndMultiplied() {
        Result result = new Solver(SolverOptions.defaults()
                        .withStrategy(Strategy.FIRST_EMPTY_POINT)
                        .withNodeLimit(100))
                .count(Models.in(5, 5).boxes(25, 1, 1).build());
        assertThat(result.solutions()).isEqualTo(new BigInteger("15511210043330985984000000"));
    }

    @Test
    void aGreedyAttemptAtTheRootSparesTheSearch() {
        Model loose = Models.in(40, 40).turning(30, 5, 3).build();
        SolverOptions options = SolverOptions.defaults().withStrategy(Strategy.INTERVAL_SPLITTING);
        Result result = new Solver(options.with(Technique.GREEDY_AT_NODES, true)).first(loose);
        assertThat(new BruteForce(loose).accepts(result.solution().orElseThrow()))
                .isTrue();
        assertThat(result.nodes()).isZero();
    }

    @Test
    void aLimitAnswersUnknownAndKeepsTheBestSoFar() {
        Model model = Models.in(60, 60).turning(5, 7, 4).turning(4, 9, 5).build();
        Result count = new Solver(SolverOptions.defaults().withTimeLimit(Duration.ZERO)).count(model);
        assertThat(count.status()).isEqualTo(Status.UNKNOWN);
        Result least = new Solver(SolverOptions.defaults().withNodeLimit(1)).minimize(model, SMALLEST_BOX);
        assertThat(least.status()).isEqualTo(Status.UNKNOWN);
        assertThat(least.cost().orElseThrow()).isGreaterThanOrEqualTo(5 * 28 + 4 * 45);
    }

    @Test
    void theSmallestRectangleAroundTheFirstNineSquaresIs15By20() {
        Models squares = Models.in(45, 45);
        IntStream.rangeClosed(1, 9).forEach(side -> squares.boxes(1, side, side));
        Result result = solver.minimize(squares.build(), SMALLEST_BOX);
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(result.cost()).hasValue(15 * 20);
    }

    @Test
    void aFinerUnitOfLengthDoesNotMakeAProofLonger() {
        List<Long> nodes = new ArrayList<>();
        for (int unit : List.of(1000, 1_000_000)) {
            Model pinwheel = Models.in(5 * unit + 7, 5 * unit + 3)
                    .turning(4, 3 * unit + 1, 2 * unit)
                    .boxes(1, unit + 50, unit + 50)
                    .build();
            Result result = new Solver(
                            Models.only(Technique.IDENTICAL_OBJECTS).withStrategy(Strategy.RELATIVE_POSITIONS))
                    .first(pinwheel);
            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            nodes.add(result.nodes());
        }
        assertThat(nodes.get(1)).isEqualTo(nodes.get(0));
    }

    @Test
    void valuesAtTheLimitDoNotOverflow() {
        int limit = Domain.LIMIT;
        Domain all = range(-limit, limit);
        GeostObject giant = GeostObject.of(1, 0, all, all, all);
        Shape shape = new Shape(0, List.of(new Box(new int[] {-limit, 0, 0}, new int[] {2 * limit, limit, limit})));
        Model model = new Model(3, List.of(shape), List.of(giant, giant.withId(2)), List.of(new NonOverlapping()));
        for (Strategy strategy : Strategy.values()) {
            Solution solution = new Solver(
                            SolverOptions.defaults().withStrategy(strategy).withNodeLimit(1000))
                    .first(model)
                    .solution()
                    .orElseThrow();
            assertThat(IntStream.range(0, 3))
                    .anyMatch(d -> Math.abs(solution.value(0, d) - solution.value(1, d))
                            >= shape.boxes().get(0).size(d));
        }
        assertThatIllegalArgumentException().isThrownBy(() -> range(0, limit + 1));
    }

    @Test
    void manyObjectsWithTooMuchVolumeAreRefutedWithoutSearch() {
        Result result = solver.first(Models.in(300, 300).boxes(22_501, 2, 2).build());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.nodes()).isZero();
    }

    @Test
    void aModelWithNoObjectsHasOneSolution() {
        Model empty = Models.in(3, 3).build();
        assertThat(solver.count(empty).solutions()).isEqualTo(1);
        assertThat(solver.minimize(empty, SMALLEST_BOX).cost()).hasValue(0);
        assertThat(solver.propagate(empty).status()).isEqualTo(Status.SOLVED);
    }

    @Test
    void aModelNamesWhatIsWrongWithIt() {
        Model model = Models.in(3, 3).boxes(1, 1, 1).build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.with(new LexChain(Scope.of(0, 9))))
                .withMessage("no object has the id 9");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.with(new NonOverlapping(Scope.all().inDimensions(2))))
                .withMessageContaining("no dimension 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Model(3, model.shapes(), model.objects(), List.of()))
                .withMessage("shape 0 has 2 dimensions, but the model has 3");
    }
}
