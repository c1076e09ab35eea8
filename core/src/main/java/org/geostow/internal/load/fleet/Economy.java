package org.geostow.internal.load.fleet;

import org.geostow.internal.load.model.Budget;
import org.geostow.internal.load.model.Filler;
import org.geostow.internal.load.model.Manifest;
import org.geostow.internal.load.model.Pattern;
import org.geostow.internal.load.model.Tune;

/** Looks for the cheapest containers that take all of a stock: priced passes, then column generation, then repacking. */
final class Economy {
    private final Search search;
    private final long[] stock;
    private final long bound;
    private final Budget budget;
    private final double total;
    private final Dive dive;
    private Manifest best;

    /** The search stops early when it has no more containers than the bound and no cheaper mix is possible. */
    Economy(Search search, Manifest start, long bound, Budget budget) {
        this.search = search;
        this.stock = start.loaded();
        this.bound = bound;
        this.budget = budget;
        this.total = budget.left();
        this.dive = new Dive(search);
        this.best = start;
    }

    Manifest improve() {
        boolean repeats = Dive.suits(best);
        search.prices.calibrate(best);
        dive.remember(best);
        double effort = total * Tune.d("first", 0.004);
        for (Budget phase = budget.part(total * (repeats ? Tune.d("p1", 0.15) : Tune.d("p0", 0.7)));
                goesOn(phase);
                effort *= Tune.d("grow", 1.6)) {
            Manifest found = pass(phase.part(effort * 2 > phase.left() ? phase.left() : effort));
            search.prices.learn(found);
            dive.remember(found);
            offer("pass", found);
        }
        effort = total * Tune.d("dive", 0.05);
        for (Budget phase = budget.part(repeats ? total * Tune.d("p2", 0.6) : 0); goesOn(phase); effort *= 3) {
            Manifest found = dive.load(stock, phase.part(effort * 2 > phase.left() ? phase.left() : effort));
            offer("dive", found);
            effort = Math.min(effort, total);
        }
        Repacking repacking = new Repacking(search);
        Manifest working = best;
        while (goesOn(budget)) {
            working = repacking.attempt(
                    working, budget.part(total * Tune.d("each", 0.03) * (0.1 + search.random.nextDouble())));
            best = search.better(best, working);
        }
        offer("repack", best);
        return best;
    }

    private Manifest pass(Budget part) {
        Filler filler = search.filler(search.prices::of, search.nextStyle(), Long.MAX_VALUE, part);
        long most = search.problem.options.maxContainers();
        return search.pass.load(filler, stock, most, most == Long.MAX_VALUE || search.random.nextBoolean());
    }

    private void offer(String what, Manifest found) {
        if (Tune.d("log", 0) > 0)
            System.err.printf(
                    "%s %.3f %d %d %.3f%n",
                    what,
                    1 - budget.left() / total,
                    found.containers(),
                    found.runs().size(),
                    search.weakest(found).fill());
        if (found.boxesLeft() == 0
                && found.containers() <= Math.max(best.containers(), search.problem.options.maxContainers())) {
            Manifest whole = new Manifest(search.problem, best.left(), found);
            best = search.better(best, whole);
        }
    }

    private boolean goesOn(Budget phase) {
        budget.spend(1000);
        return !phase.isSpent() && Mixes.mayCostLess(search.problem, best, bound) && !isHopeless();
    }

    /** Gives up when the other containers would have to take far more than further work has ever been seen to add. */
    private boolean isHopeless() {
        Pattern weakest = search.weakest(best);
        if (search.problem.holds.size() > 1
                || search.problem.options.timeLimit() != null
                || weakest.load.boxes() <= 4) {
            return false;
        }
        double all = best.runs().stream()
                .mapToDouble(run -> run.repeat() * search.prices.worth(run.pattern()))
                .sum();
        double gain = search.prices.worth(weakest) / all;
        return gain * Math.sqrt(1 - budget.left() / total) > Tune.d("hope", 0.05);
    }
}
