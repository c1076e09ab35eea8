package org.geostow.internal.load.fleet;

import java.util.Arrays;
import java.util.Random;
import org.geostow.internal.load.model.Budget;
import org.geostow.internal.load.model.Filler;
import org.geostow.internal.load.model.Hold;
import org.geostow.internal.load.model.Manifest;
import org.geostow.internal.load.model.Pattern;

/** Empties the weakest container together with a few others and loads them again, to drain the weakest. */
final class Repacking {
    private static final int MOST_CONTAINERS = 7;

    private final Search search;
    private final Random random;

    Repacking(Search search) {
        this.search = search;
        this.random = search.random;
    }

    /** Returns the manifest after one try: no dearer, and with its cargo gathered in no more containers. */
    Manifest attempt(Manifest manifest, Budget budget) {
        Manifest rest = manifest.copy();
        Manifest emptied = new Manifest(search.problem, manifest.loaded());
        Pattern weakest = search.weakest(manifest);
        long count = Math.min(manifest.containers(), 2L + random.nextInt(MOST_CONTAINERS - 1));
        for (int i = 0; i < count; i++) {
            Pattern pattern = i == 0 ? weakest : poorOne(rest);
            rest.remove(pattern, 1);
            emptied.add(pattern, 1);
        }
        budget.spend(2000 + 300L * manifest.runs().size() + 20L * search.problem.types.size());
        long[] stock = emptied.loaded();
        double[] prices = search.prices.plain();
        double noise = 0.25 * random.nextDouble();
        for (int type = 0; type < stock.length; type++) {
            prices[type] *= stock[type] == 0 ? 1 : 1 + noise * random.nextDouble();
        }
        for (int type : weakest.types) {
            prices[type] *= 1 + noise;
        }
        Filler filler = search.filler(left -> prices, search.nextStyle(), count, budget);
        // The type that carries most for its cost is not always part of the cheapest mix, so the first is drawn by lot.
        Hold first = search.problem.holds.get(random.nextInt(search.problem.holds.size()));
        long most = Math.min(
                search.problem.options.maxContainers() - rest.containers(),
                search.problem.holds.size() == 1 ? count : 4 * count);
        Manifest loaded = search.pass.load(
                (start, left) -> start.hold != first && Arrays.equals(left, stock) ? null : filler.fill(start, left),
                stock,
                most,
                true);
        int order = loaded.comparePrice(emptied);
        if (loaded.boxesLeft() > 0 || order > 0 || (order == 0 && gathering(loaded) < gathering(emptied))) {
            return manifest;
        }
        rest.addAll(loaded);
        return rest;
    }

    /** Draws two containers and returns the poorer. */
    private Pattern poorOne(Manifest manifest) {
        Pattern first =
                manifest.runs().get(random.nextInt(manifest.runs().size())).pattern();
        Pattern second =
                manifest.runs().get(random.nextInt(manifest.runs().size())).pattern();
        return search.prices.worth(first) < search.prices.worth(second) ? first : second;
    }

    /** Grows as cargo moves from emptier containers to fuller ones. */
    private double gathering(Manifest manifest) {
        double sum = 0;
        for (Manifest.Run run : manifest.runs()) {
            double worth = search.prices.worth(run.pattern());
            sum += run.repeat() * worth * worth / run.pattern().hold.volume;
        }
        return sum;
    }
}
