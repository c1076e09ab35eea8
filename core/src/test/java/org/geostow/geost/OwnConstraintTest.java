package org.geostow.geost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.stream.IntStream;
import org.geostow.geost.Result.Status;
import org.junit.jupiter.api.Test;

/** Constraints that use the public API alone. */
class OwnConstraintTest {
    private final Solver solver = new Solver(SolverOptions.defaults());

    /** Object 0 lies further right than object 1. */
    private static final class RightOf implements Constraint {
        @Override
        public Scope scope() {
            return Scope.of(0, 1);
        }

        @Override
        public Filter filter(Domains domains) {
            return new Filter() {
                @Override
                public ForbiddenRegions regions(int object) {
                    int from = object == 0 ? Region.MIN : domains.max(0, 0);
                    int to = object == 0 ? domains.min(1, 0) : Region.MAX;
                    return (shape, origin, region) -> {
                        region.everywhere().set(0, from, to);
                        return from <= origin[0] && origin[0] <= to;
                    };
                }

                @Override
                public boolean isEntailed(int object) {
                    return domains.min(0, 0) > domains.max(1, 0);
                }
            };
        }
    }

    /** A unit square lies on the floor or right above another, which in greedy mode must be there already. */
    private static final class Supported implements Constraint {
        @Override
        public Filter filter(Domains domains) {
            return object -> (shape, origin, region) -> {
                region.only(origin);
                return origin[1] > 0
                        && IntStream.range(0, domains.model().objects().size())
                                .filter(other -> other != object && !domains.isPending(other))
                                .noneMatch(other -> domains.min(other, 0) <= origin[0]
                                        && origin[0] <= domains.max(other, 0)
                                        && domains.min(other, 1) < origin[1]
                                        && origin[1] <= domains.max(other, 1) + 1);
            };
        }

        @Override
        public boolean isSymmetric() {
            return true;
        }

        @Override
        public boolean regionsOnlyGrow() {
            return false;
        }
    }

    @Test
    void itPrunesTogetherWithTheBuiltInConstraints() {
        Model model = Models.in(5, 1).boxes(2, 2, 1).build().with(new RightOf());
        assertThat(Models.earliest(model)).containsExactly(2, 0);
        assertThat(solver.count(model).solutions()).isEqualTo(3);
    }

    @Test
    void objectsThatItTellsApartAreNotChained() {
        Model model = Models.in(4, 1).boxes(2, 2, 1).build().with(new RightOf());
        for (Strategy strategy : Strategy.values()) {
            Result result = new Solver(SolverOptions.defaults().withStrategy(strategy)).first(model);
            assertThat(result.solution().orElseThrow().origin(0)).containsExactly(2, 0);
        }
    }

    @Test
    void greedyModeReturnsToAPointThatHasBecomeFree() {
        Model model = Models.in(1, 3).boxes(3, 1, 1).build().with(new Supported());
        Result result = new Solver(SolverOptions.defaults().withGreedyOrder(SweepKey.max(1))).greedy(model);
        assertThat(result.solution().orElseThrow().origin(2)).containsExactly(0, 2);
    }

    @Test
    void anObjectThatIsFixedEarlyIsStillJudged() {
        Model floating =
                Models.in(2, 3).fixed(0, 2, 1, 1).boxes(1, 1, 1).build().with(new Supported());
        assertThat(solver.first(floating).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solver.greedy(floating).status()).isEqualTo(Status.UNKNOWN);
    }

    @Test
    void aRegionThatMissesItsPointIsReported() {
        Constraint careless = domains -> object -> (shape, origin, region) -> {
            region.everywhere().set(0, -5, -4);
            return true;
        };
        assertThatIllegalStateException()
                .isThrownBy(() -> solver.first(Models.in(3).boxes(1, 1).build().with(careless)))
                .withMessageContaining("a region that does not hold it in dimension 0");
    }
}
