package org.geostow.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Feasible amounts and feasible duals of equal worth prove each other optimal, so no second solver is needed. */
class SimplexTest {
    private static final double SLACK = 1e-6;
    private static final double FALLBACK = 1000;

    @Test
    void aCoverCostsWhatItsDualsProve() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int rows = 1 + random.nextInt(8);
            double[] fallbacks = new double[rows];
            Arrays.fill(fallbacks, FALLBACK);
            Simplex simplex = Simplex.covering(fallbacks, work -> {});
            double[][] columns = columns(random, rows);
            double[] costs = random.doubles(columns.length, 1, 5).toArray();
            solveColumnByColumn(simplex, columns, costs);

            double[] duals = IntStream.range(0, rows).mapToDouble(simplex::dual).toArray();
            for (int j = 0; j < columns.length; j++) {
                assertThat(dot(duals, columns[j])).isLessThan(costs[j] + SLACK);
            }
            assertThat(rowSums(simplex, columns).min().orElseThrow()).isGreaterThan(1 - SLACK);
            assertThat(dot(costs, simplex.amounts()))
                    .isCloseTo(Arrays.stream(duals).sum(), within(SLACK))
                    .isCloseTo(simplex.cost(), within(SLACK));
        }
    }

    @Test
    void aPackingGainsWhatItsDualsProve() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int rows = 1 + random.nextInt(8);
            Simplex simplex = Simplex.packing(0, rows, work -> {});
            double[][] columns = columns(random, rows);
            double[] costs = random.doubles(columns.length, -5, -1).toArray();
            solveColumnByColumn(simplex, columns, costs);

            double[] duals = IntStream.range(0, rows).mapToDouble(simplex::dual).toArray();
            for (int j = 0; j < columns.length; j++) {
                assertThat(dot(duals, columns[j])).isGreaterThan(-costs[j] - SLACK);
            }
            assertThat(rowSums(simplex, columns).max().orElseThrow()).isLessThan(1 + SLACK);
            assertThat(dot(costs, simplex.amounts()))
                    .isCloseTo(-Arrays.stream(duals).sum(), within(SLACK))
                    .isCloseTo(simplex.cost(), within(SLACK));
        }
    }

    @Test
    void aRowWithTheLimitZeroTiesOneAmountToAnother() {
        Simplex simplex = Simplex.packing(1, 1, work -> {});
        simplex.add(-1, new double[] {1, 0});
        simplex.add(0, new double[] {-3, 2});

        simplex.solveWhile(() -> false);
        assertThat(simplex.amounts()).containsExactly(0, 0);

        simplex.solve();
        assertThat(simplex.amounts()).containsExactly(new double[] {1.5, 0.5}, within(SLACK));
    }

    /** Each column has an entry, and so has each row. */
    private static double[][] columns(Random random, int rows) {
        double[][] columns = new double[3 * rows][];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = random.ints(rows, 0, 3).asDoubleStream().toArray();
            columns[j][j % rows]++;
        }
        return columns;
    }

    private static void solveColumnByColumn(Simplex simplex, double[][] columns, double[] costs) {
        for (int j = 0; j < columns.length; j++) {
            assertThat(simplex.add(costs[j], columns[j])).isEqualTo(j);
            simplex.solve();
        }
    }

    private static DoubleStream rowSums(Simplex simplex, double[][] columns) {
        return IntStream.range(0, columns[0].length)
                .mapToObj(row -> Arrays.stream(columns)
                        .mapToDouble(column -> column[row])
                        .toArray())
                .mapToDouble(entries -> dot(entries, simplex.amounts()));
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] * second[i])
                .sum();
    }
}
