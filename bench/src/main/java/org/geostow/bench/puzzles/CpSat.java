package org.geostow.bench.puzzles;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.NoOverlap2dConstraint;
import java.time.Duration;

/** CP-SAT's NoOverlap2D with one worker, with an optional rectangle for each shape, and lex-chains. */
public final class CpSat implements Entrant {
    @Override
    public String title() {
        return "CP-SAT";
    }

    @Override
    public boolean applies(Puzzle puzzle) {
        return Flat.suits(puzzle);
    }

    @Override
    public Run run(Puzzle puzzle, Duration limit) {
        Loader.loadNativeLibraries();
        Flat flat = new Flat(puzzle);
        CpModel model = new CpModel();
        NoOverlap2dConstraint apart = model.addNoOverlap2D();
        LinearExpr[] rank = new LinearExpr[flat.pieces()];
        for (int piece = 0; piece < rank.length; piece++) {
            IntVar[] at = {model.newIntVar(0, flat.side(0) - 1, ""), model.newIntVar(0, flat.side(1) - 1, "")};
            BoolVar[] takes = new BoolVar[flat.lengths(piece, 0).length];
            for (int shape = 0; shape < takes.length; shape++) {
                takes[shape] = model.newBoolVar("");
                IntervalVar[] spans = new IntervalVar[2];
                for (int axis = 0; axis < 2; axis++) {
                    int length = flat.lengths(piece, axis)[shape];
                    spans[axis] = model.newOptionalFixedSizeIntervalVar(at[axis], length, takes[shape], "");
                    model.addLessOrEqual(at[axis], flat.side(axis) - length).onlyEnforceIf(takes[shape]);
                }
                apart.addRectangle(spans[0], spans[1]);
            }
            model.addExactlyOne(takes);
            rank[piece] = LinearExpr.weightedSum(at, new long[] {flat.side(1), 1});
        }
        for (int[] pair : Flat.orderedPairs(puzzle.model())) {
            model.addLessThan(rank[pair[0]], rank[pair[1]]);
        }
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setMaxTimeInSeconds((double) limit.toMillis() / 1000);
        CpSolverStatus status = solver.solve(model);
        boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        return Run.of(puzzle, found ? 1 : 0, found, status != CpSolverStatus.INFEASIBLE, solver.numConflicts());
    }
}
