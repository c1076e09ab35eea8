package org.geostow.geost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.geostow.geost.BruteForce.Place;
import org.geostow.geost.Result.Status;
import org.junit.jupiter.api.Test;

class AgainstBruteForceTest {
    private static final int MODELS = Integer.getInteger("geostow.models", 2000);
    private static final List<Strategy> CHOSEN = List.copyOf(EnumSet.complementOf(EnumSet.of(Strategy.AUTO)));

    @Test
    void everyModeAgreesWithBruteForceOnMixedModels() {
        for (int seed = 0; seed < MODELS; seed++) {
            new Check(RandomModels.mixed(seed), seed).everyMode();
        }
    }

    @Test
    void everyModeAgreesWithBruteForceOnCrowdedModels() {
        for (int seed = 0; seed < MODELS / 4; seed++) {
            new Check(RandomModels.crowded(seed), seed).everyMode();
        }
    }

    @Test
    void greedyModeTakesTheFirstFreePlaceInAnyOrderWithAndWithoutDomination() {
        int solved = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Model model = seed % 5 == 0 ? RandomModels.crowded(seed) : RandomModels.mixed(seed);
            boolean plain = model.constraints().stream().noneMatch(c -> c instanceof LexChain || c instanceof Distance);
            if (plain && IntStream.range(0, model.objects().size()).noneMatch(o -> mayBeFixed(model, o))) {
                List<SweepKey> keys = randomOrder(model, new Random(seed));
                Optional<List<Place>> expected = firstFreePlaces(model, keys);
                for (boolean domination : List.of(true, false)) {
                    SolverOptions options = SolverOptions.defaults()
                            .with(Technique.DOMINATION, domination)
                            .withGreedyOrder(keys.toArray(SweepKey[]::new));
                    assertThat(new Solver(options).greedy(model).solution().map(s -> BruteForce.places(model, s)))
                            .as("seed %d", seed)
                            .isEqualTo(expected);
                }
                solved += expected.isPresent() ? 1 : 0;
            }
        }
        assertThat(solved).isGreaterThan(MODELS / 10);
    }

    /** Greedy mode takes fixed objects first, which the plain twin below does not. */
    private static boolean mayBeFixed(Model model, int object) {
        return model.objects().get(object).origin().stream().allMatch(domain -> domain.min() == domain.max());
    }

    private static List<SweepKey> randomOrder(Model model, Random random) {
        List<SweepKey> keys = new ArrayList<>();
        for (int v = SweepKey.SHAPE; v < model.dimensions() + (model.isTimed() ? 1 : 0); v++) {
            keys.add(new SweepKey(v, random.nextBoolean()));
        }
        Collections.shuffle(keys, random);
        return keys;
    }

    private static Optional<List<Place>> firstFreePlaces(Model model, List<SweepKey> keys) {
        BruteForce bruteForce = new BruteForce(model);
        List<Place> placed = new ArrayList<>();
        for (GeostObject object : model.objects()) {
            Comparator<Place> order = Comparator.comparingInt(unused -> 0);
            for (SweepKey key : keys) {
                Comparator<Place> by = Comparator.comparingInt(place -> key.variable() == SweepKey.SHAPE
                        ? object.shapes().indexOf(place.shape().id())
                        : place.at(key.variable()));
                order = order.thenComparing(key.ascending() ? by : by.reversed());
            }
            Optional<Place> first = bruteForce.candidates(placed.size()).stream()
                    .filter(place -> bruteForce.fits(placed, place))
                    .min(order.thenComparingInt(place -> model.isTimed() ? place.at(model.duration()) : 0));
            if (first.isEmpty()) {
                return Optional.empty();
            }
            placed.add(first.get());
        }
        return Optional.of(placed);
    }

    private static final class Check {
        private final Model model;
        private final int seed;
        private final Random random;
        private final Set<List<Place>> expected;

        Check(Model model, int seed) {
            this.model = model;
            this.seed = seed;
            random = new Random(31L * seed + 1_000_003L * seed * seed);
            expected = new HashSet<>(new BruteForce(model).solutions());
        }

        void everyMode() {
            counts(SolverOptions.defaults());
            counts(SolverOptions.defaults().withStrategy(chosenStrategy()));
            counts(randomOptions().withStrategy(chosenStrategy()));
            listsAll();
            findsFirst(SolverOptions.defaults());
            findsFirst(randomOptions());
            propagates();
            new Solver(randomOptions()).greedy(model).solution().ifPresent(this::isValid);
            minimizesLinearCost();
            minimizesBoundingBox();
        }

        private Strategy chosenStrategy() {
            return CHOSEN.get(random.nextInt(CHOSEN.size()));
        }

        private SolverOptions randomOptions() {
            SolverOptions options =
                    SolverOptions.defaults().withStrategy(random.nextInt(3) == 0 ? Strategy.AUTO : chosenStrategy());
            for (Technique technique : Technique.values()) {
                options = options.with(technique, random.nextBoolean());
            }
            return options;
        }

        private void decides(Result result) {
            assertThat(result.status())
                    .as("seed %d", seed)
                    .isEqualTo(expected.isEmpty() ? Status.INFEASIBLE : Status.SOLVED);
            assertThat(result.solution().isEmpty()).isEqualTo(expected.isEmpty());
            result.solution().ifPresent(this::isValid);
        }

        private void isValid(Solution solution) {
            assertThat(expected.contains(BruteForce.places(model, solution)))
                    .as("seed %d", seed)
                    .isTrue();
        }

        private void counts(SolverOptions options) {
            Result result = new Solver(options).count(model);
            assertThat(result.solutions()).as("seed %d, %s", seed, options).isEqualTo(expected.size());
            decides(result);
        }

        private void listsAll() {
            List<List<Place>> found = new ArrayList<>();
            decides(new Solver(randomOptions()).all(model, solution -> found.add(BruteForce.places(model, solution))));
            assertThat(found.size() == expected.size() && new HashSet<>(found).equals(expected))
                    .as("seed %d", seed)
                    .isTrue();
        }

        private void findsFirst(SolverOptions options) {
            decides(new Solver(options).first(model));
            Result hurried = new Solver(options.withNodeLimit(1)).first(model);
            if (hurried.status() != Status.UNKNOWN) {
                decides(hurried);
            }
        }

        private void propagates() {
            Result result = new Solver(randomOptions()).propagate(model);
            if (result.status() != Status.UNKNOWN) {
                decides(result);
                return;
            }
            Model narrowed = new Model(model.dimensions(), model.shapes(), result.remaining(), model.constraints());
            assertThat(new BruteForce(narrowed).solutions().size())
                    .as("seed %d", seed)
                    .isEqualTo(expected.size());
        }

        private void minimizesLinearCost() {
            List<Objective.Term> terms = new ArrayList<>();
            List<Objective.ShapeCost> prices = new ArrayList<>();
            for (GeostObject object : model.objects()) {
                int variable = random.nextInt(object.time() == null ? model.dimensions() : model.variables());
                if (random.nextBoolean()) {
                    terms.add(new Objective.Term(object.id(), variable, random.nextInt(7) - 3));
                }
                if (random.nextInt(3) == 0) {
                    prices.add(
                            new Objective.ShapeCost(object.id(), object.shapes().get(0), random.nextInt(9) - 4));
                }
            }
            minimizes(new Objective.Linear(terms, prices), places -> {
                long sum = 0;
                for (Objective.Term term : terms) {
                    sum += term.weight()
                            * places.get(model.objectIndex(term.object())).at(term.variable());
                }
                for (Objective.ShapeCost price : prices) {
                    sum += places.get(model.objectIndex(price.object())).shape().id() == price.shape()
                            ? price.cost()
                            : 0;
                }
                return sum;
            });
        }

        private void minimizesBoundingBox() {
            Scope scope = random.nextBoolean()
                    ? Scope.all()
                    : model.constraints().get(0).scope();
            minimizes(new Objective.BoundingBox(scope), places -> {
                long volume = 1;
                for (int d : scope.dimensions(model)) {
                    int low = Integer.MAX_VALUE;
                    int high = Integer.MIN_VALUE;
                    for (int o : scope.objects(model)) {
                        low = Math.min(
                                low, places.get(o).at(d) + places.get(o).shape().offset(d));
                        high = Math.max(
                                high,
                                places.get(o).at(d) + places.get(o).shape().end(d));
                    }
                    volume *= high - low;
                }
                return volume;
            });
        }

        private void minimizes(Objective objective, ToLongFunction<List<Place>> cost) {
            Result result = new Solver(randomOptions()).minimize(model, objective);
            decides(result);
            assertThat(result.cost())
                    .as("seed %d", seed)
                    .isEqualTo(expected.stream().mapToLong(cost).min());
            result.solution()
                    .ifPresent(best -> assertThat(cost.applyAsLong(BruteForce.places(model, best)))
                            .isEqualTo(result.cost().getAsLong()));
        }
    }
}
