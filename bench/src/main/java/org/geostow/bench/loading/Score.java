package org.geostow.bench.loading;

import java.util.Locale;
import org.geostow.internal.verify.Balance;
import org.geostow.load.Load;
import org.geostow.load.Plan;

/**
 * The figures of one plan, or the sums of several.
 *
 * @param fill the sum of the containers' volume fills
 * @param overHalf the containers that are over half full
 * @param centred those of them whose centre of gravity is within the usual guidance
 */
public record Score(
        long containers, long bound, long unplaced, double fill, long overHalf, long centred, double seconds) {
    public static final Score ZERO = new Score(0, 0, 0, 0, 0, 0, 0);
    public static final String HEADER = "containers   bound unplaced  fill % centred %  seconds";

    public static Score of(Plan plan, double seconds) {
        Score score = new Score(plan.containers(), plan.lowerBound(), plan.unplacedBoxes(), 0, 0, 0, seconds);
        for (Load load : plan.loads()) {
            Balance balance = Balance.of(load);
            long overHalf = balance.volumeFill() > 0.5 ? load.repeat() : 0;
            long centred = balance.isOffCentre() ? 0 : overHalf;
            score = score.plus(new Score(0, 0, 0, balance.volumeFill() * load.repeat(), overHalf, centred, 0));
        }
        return score;
    }

    public Score plus(Score other) {
        return new Score(
                containers + other.containers,
                bound + other.bound,
                unplaced + other.unplaced,
                fill + other.fill,
                overHalf + other.overHalf,
                centred + other.centred,
                seconds + other.seconds);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%10d %7d %8d %7.2f %9.1f %8.3f",
                containers,
                bound,
                unplaced,
                100 * fill / Math.max(1, containers),
                100.0 * centred / Math.max(1, overHalf),
                seconds);
    }
}
