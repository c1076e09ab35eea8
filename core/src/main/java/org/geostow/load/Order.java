package org.geostow.load;

import java.util.List;

/**
 * One shipment. The order of its lines and container types has no effect on the plan.
 *
 * @param group its name, which the plan and messages repeat
 * @param lines the boxes to load
 * @param containers the types that lines may name; a line that names none may take any of them
 */
public record Order(String group, List<OrderLine> lines, List<ContainerType> containers) {
    /** Copies the lists. */
    public Order {
        lines = List.copyOf(lines);
        containers = List.copyOf(containers);
    }
}
