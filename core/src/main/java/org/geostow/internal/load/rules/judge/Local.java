package org.geostow.internal.load.rules.judge;

import java.util.List;
import org.geostow.internal.rules.compile.Core;
import org.geostow.internal.rules.syntax.Formula;

/** A formula about the boxes under the cursor and no others. For most box types it folds to true or a few atoms. */
final class Local implements Condition {
    private final ByTurns<Core> compiled;

    Local(HoldWorld world, Place place, Formula formula) {
        compiled = new ByTurns<>(world, place, rewriter -> rewriter.rewrite(formula));
    }

    Core formula(Cursor cursor) {
        return compiled.get(cursor);
    }

    @Override
    public Verdict judge(Cursor cursor) {
        return cursor.judge(formula(cursor));
    }

    @Override
    public boolean isTrivial(Cursor cursor) {
        return formula(cursor) == Core.TRUE;
    }

    @Override
    public int toHalve(Cursor cursor, int fromLevel, int toLevel) {
        return cursor.probe.undecided(formula(cursor), HoldWorld.variable(fromLevel, 0));
    }

    @Override
    public boolean mayBreak(Cursor cursor) {
        return false;
    }

    @Override
    public boolean hasNeeds() {
        return false;
    }

    @Override
    public void addDemands(Cursor cursor, List<Demand> demands) {}
}
