package org.geostow.internal.load.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geostow.internal.load.model.Budget;

/**
 * The cheapest fractional cover of a demand by columns that may be added between solves. It is a revised simplex that
 * keeps its basis, so a new column costs a few pivots, and that counts its work.
 */
final class Simplex {
    private static final double TOLERANCE = 1e-9;

    private final int rows;
    private final Budget budget;
    private final List<double[]> columns = new ArrayList<>();
    private final List<Double> costs = new ArrayList<>();
    private final int[] basis;
    private final double[][] inverse;
    private final double[] amounts;
    private final double[] duals;

    /** Each row must be covered once; covering it without a column costs that much. */
    Simplex(double[] fallbackCosts, Budget budget) {
        this.rows = fallbackCosts.length;
        this.budget = budget;
        basis = IntStream.range(0, rows).toArray();
        inverse = new double[rows][rows];
        amounts = new double[rows];
        duals = fallbackCosts.clone();
        for (int row = 0; row < rows; row++) {
            inverse[row][row] = 1;
            // Slightly unequal demands keep the pivots from cycling.
            amounts[row] = 1 + 1e-10 * row;
            add(fallbackCosts[row], inverse[row].clone());
        }
    }

    void add(double cost, double[] entries) {
        costs.add(cost);
        columns.add(entries);
    }

    /** Returns what one more unit of a row would cost. */
    double dual(int row) {
        return Math.max(0, duals[row]);
    }

    /** Returns the amount of each added column. */
    double[] amounts() {
        double[] all = new double[columns.size() - rows];
        for (int row = 0; row < rows; row++) {
            if (basis[row] >= rows) {
                all[basis[row] - rows] = amounts[row];
            }
        }
        return all;
    }

    double cost() {
        return Arrays.stream(duals).sum();
    }

    void solve() {
        for (int pivots = 0; pivots < 50 * rows; pivots++) {
            budget.spend(200 + (long) rows * (columns.size() + 2L * rows));
            int entering = -1;
            double steepest = -TOLERANCE;
            for (int j = 0; j < columns.size(); j++) {
                double reduced = costs.get(j) - dot(duals, columns.get(j));
                if (reduced < steepest) {
                    steepest = reduced;
                    entering = j;
                }
            }
            int overCovered = IntStream.range(0, rows)
                    .filter(row -> duals[row] < -TOLERANCE)
                    .findFirst()
                    .orElse(-1);
            boolean pivoted;
            if (overCovered >= 0) {
                double[] surplus = new double[rows];
                surplus[overCovered] = -1;
                pivoted = pivot(-1, surplus, duals[overCovered]);
            } else {
                pivoted = entering >= 0 && pivot(entering, columns.get(entering), steepest);
            }
            if (!pivoted) {
                return;
            }
        }
    }

    private boolean pivot(int entering, double[] entries, double reduced) {
        double[] direction = new double[rows];
        int leaving = -1;
        for (int row = 0; row < rows; row++) {
            direction[row] = dot(inverse[row], entries);
            if (direction[row] > 1e-12
                    && (leaving < 0 || amounts[row] * direction[leaving] < amounts[leaving] * direction[row])) {
                leaving = row;
            }
        }
        if (leaving < 0) {
            return false;
        }
        double[] pivotRow = inverse[leaving];
        amounts[leaving] /= direction[leaving];
        for (int k = 0; k < rows; k++) {
            pivotRow[k] /= direction[leaving];
            duals[k] += reduced * pivotRow[k];
        }
        for (int row = 0; row < rows; row++) {
            if (row != leaving && direction[row] != 0) {
                amounts[row] = Math.max(0, amounts[row] - direction[row] * amounts[leaving]);
                for (int k = 0; k < rows; k++) {
                    inverse[row][k] -= direction[row] * pivotRow[k];
                }
            }
        }
        basis[leaving] = entering;
        return true;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
