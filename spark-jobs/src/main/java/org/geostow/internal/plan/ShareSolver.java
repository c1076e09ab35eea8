package org.geostow.internal.plan;

import java.util.List;
import java.util.function.Function;
import org.geostow.load.Effort;
import org.geostow.load.Order;
import org.geostow.load.Plan;
import org.geostow.load.PlanOptions;
import org.geostow.load.Verifier;

/** Plans and verifies shares, and falls back to greedy when the search throws or its plan has a fault. */
final class ShareSolver {
    private final Function<Order, Plan> planner;
    private final Function<Order, Plan> greedy;
    private final Verifier verifier;

    ShareSolver(PlanOptions options, Planners planners) {
        planner = planners.with(options);
        greedy = planners.with(
                options.toBuilder().effort(Effort.GREEDY).timeLimit(null).build());
        verifier = new Verifier(options);
    }

    Solved solve(Share share) {
        try {
            return solve(share, planner, List.of());
        } catch (RuntimeException | AssertionError | VirtualMachineError searchFailure) {
            String group = share.id().group();
            String warning = "group " + group + " was planned at greedy, as its search failed: " + searchFailure;
            try {
                return solve(share, greedy, List.of(warning));
            } catch (RuntimeException | AssertionError | VirtualMachineError e) {
                throw new GroupFailure(group, e);
            }
        }
    }

    private Solved solve(Share share, Function<Order, Plan> with, List<String> warnings) {
        long start = System.nanoTime();
        Plan plan = with.apply(share.order());
        double seconds = (System.nanoTime() - start) / 1e9;
        requireValid(share.order(), plan);
        return new Solved(share, plan, seconds, warnings);
    }

    void requireValid(Order order, Plan plan) {
        List<String> faults = verifier.faults(order, plan);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("the verifier refused the plan: " + faults.get(0));
        }
    }
}
