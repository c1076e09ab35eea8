package org.geostow.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * A small linear program that grows by columns: find amounts of them, none negative, that meet each row's target at the
 * least cost. It is a revised simplex that keeps its basis, so a new column costs a few pivots, and that counts its
 * work. Callers take its answers as proposals, so a rounding error can spoil neither a plan nor a proof.
 */
public final class Simplex {
    private static final double TOLERANCE = 1e-9;
    private static final double LEAST_PIVOT = 1e-12;
    private static final int PIVOTS_PER_ROW = 50;

    /** Stands in the basis for the amount by which a row is over its target. */
    private static final int SURPLUS = -1;

    /** Only the entries that are not 0 are kept, each with its row. */
    private static final class Column {
        final double cost;
        final int[] rows;
        final double[] entries;

        Column(double cost, int[] rows, double[] entries) {
            this.cost = cost;
            this.rows = rows;
            this.entries = entries;
        }

        static Column unit(double cost, int row, double entry) {
            return new Column(cost, new int[] {row}, new double[] {entry});
        }

        double reducedCost(double[] duals) {
            double worth = 0;
            for (int i = 0; i < rows.length; i++) {
                worth += duals[rows[i]] * entries[i];
            }
            return cost - worth;
        }
    }

    private final int rows;
    private final double[] targets;
    private final boolean mayExceed;
    private final LongConsumer work;

    /** First a column for each row that makes up its shortfall, then the added ones. */
    private final List<Column> columns = new ArrayList<>();

    private final int[] basis;
    private final double[] amounts;
    private final double[] duals;

    /** The inverse of the basis, column by column. */
    private final double[][] inverse;

    private Simplex(double[] targets, double[] shortfallCosts, boolean mayExceed, LongConsumer work) {
        this.rows = targets.length;
        this.targets = targets;
        this.mayExceed = mayExceed;
        this.work = work;
        basis = IntStream.range(0, rows).toArray();
        amounts = new double[rows];
        duals = shortfallCosts.clone();
        inverse = new double[rows][rows];
        for (int row = 0; row < rows; row++) {
            // Slightly unequal targets keep the pivots from cycling.
            amounts[row] = targets[row] == 0 ? 1e-8 * (1 + (double) row / rows) : targets[row] + 1e-10 * row;
            inverse[row][row] = 1;
            columns.add(Column.unit(shortfallCosts[row], row, 1));
        }
    }

    /** Returns a program in which each row adds up to at least 1; covering it without a column costs that much. */
    public static Simplex covering(double[] fallbackCosts, LongConsumer work) {
        double[] ones = new double[fallbackCosts.length];
        Arrays.fill(ones, 1);
        return new Simplex(ones, fallbackCosts, true, work);
    }

    /** Returns a program in which the first rows add up to at most 0, and the others to at most 1. */
    public static Simplex packing(int zeroRows, int oneRows, LongConsumer work) {
        double[] limits = new double[zeroRows + oneRows];
        Arrays.fill(limits, zeroRows, limits.length, 1);
        return new Simplex(limits, new double[limits.length], false, work);
    }

    /** Adds a column, whose cost is negative if it is a gain, and returns its place in {@link #amounts}. */
    public int add(double cost, double[] entries) {
        int[] filled = new int[rows];
        double[] values = new double[rows];
        int count = 0;
        for (int row = 0; row < rows; row++) {
            if (entries[row] != 0) {
                filled[count] = row;
                values[count++] = entries[row];
            }
        }
        columns.add(new Column(cost, Arrays.copyOf(filled, count), Arrays.copyOf(values, count)));
        return columns.size() - rows - 1;
    }

    /** Returns what it would save to loosen a row by one unit. */
    public double dual(int row) {
        return Math.max(0, mayExceed ? duals[row] : -duals[row]);
    }

    /** Returns the amount of each added column. */
    public double[] amounts() {
        double[] all = new double[columns.size() - rows];
        for (int row = 0; row < rows; row++) {
            if (basis[row] >= rows) {
                all[basis[row] - rows] = amounts[row];
            }
        }
        return all;
    }

    public double cost() {
        return IntStream.range(0, rows)
                .mapToDouble(row -> duals[row] * targets[row])
                .sum();
    }

    /** Pivots to the optimum. */
    public void solve() {
        solveWhile(() -> true);
    }

    /** Pivots toward the optimum while that is allowed. The amounts meet the targets wherever it stops. */
    public void solveWhile(BooleanSupplier allowed) {
        for (int pivots = 0; pivots < PIVOTS_PER_ROW * rows && allowed.getAsBoolean(); pivots++) {
            work.accept(200 + (long) rows * (columns.size() + 2L * rows));
            if (!improve()) {
                return;
            }
        }
    }

    private boolean improve() {
        for (int row = 0; mayExceed && row < rows; row++) {
            if (duals[row] < -TOLERANCE) {
                return pivot(SURPLUS, Column.unit(0, row, -1));
            }
        }
        int entering = -1;
        double steepest = -TOLERANCE;
        for (int j = 0; j < columns.size(); j++) {
            double reduced = columns.get(j).reducedCost(duals);
            if (reduced < steepest) {
                steepest = reduced;
                entering = j;
            }
        }
        return entering >= 0 && pivot(entering, columns.get(entering));
    }

    private boolean pivot(int entering, Column column) {
        double[] direction = new double[rows];
        for (int i = 0; i < column.rows.length; i++) {
            addMultiple(direction, column.entries[i], inverse[column.rows[i]]);
        }
        int leaving = -1;
        for (int row = 0; row < rows; row++) {
            if (direction[row] > LEAST_PIVOT
                    && (leaving < 0 || amounts[row] * direction[leaving] < amounts[leaving] * direction[row])) {
                leaving = row;
            }
        }
        if (leaving < 0) {
            return false;
        }
        double reduced = column.reducedCost(duals);
        for (int k = 0; k < rows; k++) {
            duals[k] += reduced * eliminate(inverse[k], direction, leaving);
        }
        eliminate(amounts, direction, leaving);
        Arrays.setAll(amounts, row -> Math.max(0, amounts[row]));
        basis[leaving] = entering;
        return true;
    }

    /** Rewrites a vector in the new basis, and returns its entry for the entering column. */
    private static double eliminate(double[] vector, double[] direction, int leaving) {
        double entry = vector[leaving] / direction[leaving];
        addMultiple(vector, -entry, direction);
        vector[leaving] = entry;
        return entry;
    }

    private static void addMultiple(double[] to, double factor, double[] from) {
        if (factor != 0) {
            for (int row = 0; row < to.length; row++) {
                to[row] += factor * from[row];
            }
        }
    }
}
