package org.geostow.internal.load.rules;

import java.util.List;
import org.geostow.internal.load.finish.Stevedore;
import org.geostow.internal.load.fleet.Sequential;
import org.geostow.internal.load.model.BoxType;
import org.geostow.internal.load.model.Filler;
import org.geostow.internal.load.model.Goal;
import org.geostow.internal.load.model.Hold;
import org.geostow.internal.load.model.Limit;
import org.geostow.internal.load.model.Manifest;
import org.geostow.internal.load.model.Problem;
import org.jspecify.annotations.Nullable;

/** The user's rules for one order, in the forms that the planners ask for. */
public final class RulePlanning {
    private final Problem problem;

    /** Prepares the rules of the problem's options, if it has any. */
    public RulePlanning(Problem problem) {
        this.problem = problem;
    }

    /** Returns the rules that hold after every stack, or null if there are none. */
    public @Nullable Limit limit(Hold hold) {
        return null;
    }

    /** Returns the rules that only a finished load must meet, or null if there are none. */
    public @Nullable Goal goal(Hold hold) {
        return null;
    }

    /** Loads a stock container by container with that filler; see {@link Sequential#load}. */
    public Manifest load(List<Stevedore> stevedores, Filler filler, long[] stock, long mostContainers, boolean byCost) {
        return Sequential.load(problem, filler, stock, mostContainers, byCost);
    }

    /** Names the rule that keeps boxes of a type out of every container, or returns null if no rule is to blame. */
    public @Nullable String objection(BoxType type) {
        return null;
    }
}
