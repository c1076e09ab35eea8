package org.geostow.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A small linear program that grows by columns: maximise the gain, with each row at most its limit. It only proposes
 * measures, so a rounding error here can weaken a bound but never make it wrong.
 */
final class Program {
    private static final double TOLERANCE = 1e-9;

    private final int rows;
    private final Work work;

    /** The tableau, starting with the slacks; a column's last entry is its reduced cost. */
    private final List<double[]> columns = new ArrayList<>();

    private final double[] values;
    private final int[] basis;

    /** Creates a program whose first rows have the limit 0, and whose other rows have the limit 1. */
    Program(int zeroRows, int oneRows, Work work) {
        this.rows = zeroRows + oneRows;
        this.work = work;
        values = new double[rows + 1];
        basis = new int[rows];
        for (int row = 0; row < rows; row++) {
            // Limits that differ a little keep the simplex method from cycling.
            values[row] = row < zeroRows ? 1e-8 * (1 + (double) row / rows) : 1;
            basis[row] = row;
            columns.add(new double[rows + 1]);
            columns.get(row)[row] = 1;
        }
    }

    /** Adds a variable and returns its number. */
    int add(double gain, double[] entries) {
        double[] column = new double[rows + 1];
        column[rows] = -gain;
        for (int row = 0; row < rows; row++) {
            addMultiple(column, entries[row], columns.get(row));
        }
        columns.add(column);
        return columns.size() - 1;
    }

    /** Pivots to the optimum, or until the work is spent. */
    void solve() {
        while (work.isLeft()) {
            int entering = 0;
            for (int c = 1; c < columns.size(); c++) {
                entering = price(c) < price(entering) ? c : entering;
            }
            double[] column = columns.get(entering);
            int leaving = -1;
            for (int row = 0; row < rows; row++) {
                if (column[row] > TOLERANCE
                        && (leaving < 0 || values[row] * column[leaving] < values[leaving] * column[row])) {
                    leaving = row;
                }
            }
            if (column[rows] > -TOLERANCE || leaving < 0) {
                return;
            }
            pivot(entering, leaving);
        }
    }

    private void pivot(int entering, int leaving) {
        double[] step = Arrays.copyOf(columns.get(entering), rows + 1);
        double pivot = step[leaving];
        step[leaving] -= 1;
        for (double[] column : columns) {
            addMultiple(column, -column[leaving] / pivot, step);
        }
        addMultiple(values, -values[leaving] / pivot, step);
        basis[leaving] = entering;
        work.spend(2L * columns.size());
    }

    private void addMultiple(double[] to, double factor, double[] from) {
        if (factor != 0) {
            for (int row = 0; row <= rows; row++) {
                to[row] += factor * from[row];
            }
            work.spend(rows / 2);
        }
    }

    double gain() {
        return values[rows];
    }

    double value(int variable) {
        for (int row = 0; row < rows; row++) {
            if (basis[row] == variable) {
                return Math.max(0, values[row]);
            }
        }
        return 0;
    }

    /** Returns what one more unit of a row's limit would gain. */
    double price(int row) {
        return columns.get(row)[rows];
    }
}
