package org.geostow.load;

import java.math.BigDecimal;
import java.util.List;

/**
 * Where every box of an order goes.
 *
 * @param group the name of the order
 * @param loads the containers, numbered from 1 in this order with each load repeated in place
 * @param unplaced the boxes that are in no container, with the reasons
 * @param lowerBound proven: no valid plan for the placed boxes has fewer containers
 */
public record Plan(String group, List<Load> loads, List<Unplaced> unplaced, long lowerBound) {
    /** Copies the lists. */
    public Plan {
        loads = List.copyOf(loads);
        unplaced = List.copyOf(unplaced);
    }

    /** Returns the number of containers. */
    public long containers() {
        return loads.stream().mapToLong(Load::repeat).reduce(0, Math::addExact);
    }

    /** Returns the number of boxes that are placed. */
    public long boxes() {
        return loads.stream()
                .mapToLong(load ->
                        Math.multiplyExact(load.repeat(), load.placements().size()))
                .reduce(0, Math::addExact);
    }

    /** Returns the number of boxes that are not placed. */
    public long unplacedBoxes() {
        return unplaced.stream().mapToLong(Unplaced::quantity).reduce(0, Math::addExact);
    }

    /** Returns the cost of all containers. */
    public BigDecimal cost() {
        return loads.stream()
                .map(load -> load.container().cost().multiply(BigDecimal.valueOf(load.repeat())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
