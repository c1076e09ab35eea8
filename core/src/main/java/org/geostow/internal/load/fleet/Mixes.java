package org.geostow.internal.load.fleet;

import java.util.List;
import org.geostow.internal.load.model.Hold;
import org.geostow.internal.load.model.Manifest;
import org.geostow.internal.load.model.Problem;

/** Proves, from volume, weight and a bound on the count, that no mix of container types is cheaper. */
final class Mixes {
    private static final int MOST_STEPS = 2000;

    private final List<Hold> holds;
    private int steps;

    private Mixes(List<Hold> holds) {
        this.holds = holds;
    }

    /** Returns false only if no cheaper containers can take the manifest's cargo. */
    static boolean mayCostLess(Problem problem, Manifest manifest, long leastContainers) {
        if (problem.holds.size() == 1 || manifest.cost().signum() == 0) {
            return manifest.containers() > leastContainers;
        }
        double volume = 0;
        double kg = 0;
        for (Manifest.Run run : manifest.runs()) {
            volume += run.repeat() * run.pattern().load.volume();
            kg += run.repeat() * run.pattern().load.kg();
        }
        double margin = 1 - 1e-12;
        return new Mixes(problem.holds)
                .exists(0, manifest.cost().doubleValue() * margin, volume * margin, kg * margin, leastContainers);
    }

    private boolean exists(int first, double money, double volume, double kg, long containers) {
        if ((volume <= 0 && kg <= 0 && containers <= 0) || ++steps > MOST_STEPS) {
            return true;
        }
        for (Hold hold : holds.subList(first, holds.size())) {
            double left = money - hold.container.cost().doubleValue();
            if (left > 0 && exists(hold.index, left, volume - hold.volume, kg - hold.maxKg, containers - 1)) {
                return true;
            }
        }
        return false;
    }
}
