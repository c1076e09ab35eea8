package org.geostow.bench.puzzles;

import java.time.Duration;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.search.strategy.selectors.variables.Smallest;
import org.chocosolver.solver.variables.IntVar;

/** Choco's diffN with its cumulative relaxations and lex-chains, labelled dimension by dimension, lowest first. */
public final class Choco implements Entrant {
    @Override
    public String title() {
        return "Choco";
    }

    @Override
    public boolean applies(Puzzle puzzle) {
        return Flat.suits(puzzle);
    }

    @Override
    public Run run(Puzzle puzzle, Duration limit) {
        Flat flat = new Flat(puzzle);
        Model model = new Model();
        IntVar[] shape = new IntVar[flat.pieces()];
        IntVar[][] at = new IntVar[2][shape.length];
        IntVar[][] size = new IntVar[2][shape.length];
        for (int piece = 0; piece < shape.length; piece++) {
            shape[piece] = model.intVar(0, flat.lengths(piece, 0).length - 1);
            for (int axis = 0; axis < 2; axis++) {
                int[] lengths = flat.lengths(piece, axis);
                at[axis][piece] = model.intVar(0, flat.side(axis) - 1);
                size[axis][piece] = model.intVar(lengths);
                model.element(size[axis][piece], lengths, shape[piece]).post();
                model.arithm(at[axis][piece], "+", size[axis][piece], "<=", flat.side(axis))
                        .post();
            }
        }
        model.diffN(at[0], at[1], size[0], size[1], true).post();
        for (int[] pair : Flat.orderedPairs(puzzle.model())) {
            model.lexLess(new IntVar[] {at[0][pair[0]], at[1][pair[0]]}, new IntVar[] {at[0][pair[1]], at[1][pair[1]]})
                    .post();
        }
        Solver solver = model.getSolver();
        solver.setSearch(
                Search.intVarSearch(new Smallest(), new IntDomainMin(), at[0]),
                Search.inputOrderLBSearch(shape),
                Search.intVarSearch(new Smallest(), new IntDomainMin(), at[1]));
        solver.limitTime(limit.toMillis());
        boolean found = solver.solve();
        return Run.of(puzzle, solver.getSolutionCount(), found, solver.isStopCriterionMet(), solver.getFailCount());
    }
}
