package org.geostow.internal.load;

import java.util.List;
import org.geostow.internal.bound.LowerBound;
import org.geostow.internal.load.finish.Stevedore;
import org.geostow.internal.load.fleet.FleetSearch;
import org.geostow.internal.load.greedy.GreedyFiller;
import org.geostow.internal.load.model.Budget;
import org.geostow.internal.load.model.Manifest;
import org.geostow.internal.load.model.Problem;
import org.geostow.internal.load.rules.RulePlanning;
import org.geostow.load.Order;
import org.geostow.load.Plan;
import org.geostow.load.PlanOptions;
import org.geostow.load.Verifier;

/** Plans one order: the greedy plan first, then a search for a better one. */
public final class Planning {
    private final Problem problem;
    private final RulePlanning rules;
    private final List<Stevedore> stevedores;

    private Planning(Problem problem, boolean cautious) {
        this.problem = problem;
        this.rules = new RulePlanning(problem);
        this.stevedores = problem.holds.stream().map(hold -> new Stevedore(hold, rules.limit(hold), rules.goal(hold), cautious)).toList();
    }

    /** Returns a valid plan. */
    public static Plan plan(Order order, PlanOptions options) {
        Problem problem = new Problem(order, options);
        Plan plan = new Planning(problem, false).plan();
        // Only rounded sizes and weights handed down in doubles are inexact, and only within a hair of a limit.
        boolean exact = problem.grid.exact() && !problem.hasMaxLoads;
        return exact || new Verifier(options).faults(order, plan).isEmpty() ? plan : new Planning(problem, true).plan();
    }

    private Plan plan() {
        PlanOptions options = problem.options;
        Refusals refusals = new Refusals(problem, rules);
        long[] stock = refusals.loadable();
        Workload.check(problem, stock);
        Budget budget = Workload.budget(stock, options);
        Manifest manifest = rules.load(stevedores, new GreedyFiller(problem, stevedores, false), stock, options.maxContainers(), true);
        long bound = bound(manifest);
        if (!budget.isSpent() && !problem.holds.isEmpty()) {
            manifest = new FleetSearch(problem, stevedores).improve(manifest, stock, bound, budget);
            bound = bound(manifest);
        }
        return new Plan(problem.order.group(), Export.loads(manifest), refusals.of(manifest), bound);
    }

    private long bound(Manifest manifest) {
        return LowerBound.of(problem.orderOf(manifest.loaded()), problem.options, manifest.containers());
    }
}
