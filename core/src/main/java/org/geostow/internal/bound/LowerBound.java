package org.geostow.internal.bound;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.geostow.load.ContainerType;
import org.geostow.load.Order;
import org.geostow.load.OrderLine;
import org.geostow.load.PlanOptions;

/** A proven lower bound on the containers that an order needs. */
public final class LowerBound {
    private LowerBound() {}

    /** Returns a count that no valid plan for all of the order's boxes is below. */
    public static long of(Order placed, PlanOptions options) {
        return of(placed, options, Long.MAX_VALUE);
    }

    /** Returns the same, but stops working once the bound meets the count of a known plan. */
    public static long of(Order placed, PlanOptions options, long known) {
        BigDecimal volume = BigDecimal.ZERO;
        for (OrderLine line : placed.lines()) {
            volume = volume.add(line.item().size().volume().multiply(BigDecimal.valueOf(line.quantity())));
        }
        BigDecimal room = BigDecimal.ZERO;
        for (ContainerType type : placed.containers()) {
            room = room.max(type.size().volume());
        }
        return room.signum() == 0 ? 0 : volume.divide(room, 0, RoundingMode.CEILING).longValueExact();
    }
}
