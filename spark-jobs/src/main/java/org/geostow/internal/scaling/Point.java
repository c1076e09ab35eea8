package org.geostow.internal.scaling;

import java.util.Map;

/**
 * The figures for one core count.
 *
 * @param taskSkew the longest solve task over the mean; not projected
 * @param shuffleBytes not projected
 */
record Point(
        boolean projected,
        int cores,
        long boxes,
        Map<String, Double> stageSeconds,
        double taskSkew,
        long shuffleBytes) {
    double seconds() {
        return stageSeconds.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    double boxesPerSecond() {
        return boxes / seconds();
    }
}
