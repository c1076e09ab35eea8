package org.geostow.internal.plan;

import java.math.BigDecimal;
import java.util.List;
import org.geostow.load.ContainerType;
import org.geostow.load.Effort;
import org.geostow.load.Item;
import org.geostow.load.Order;
import org.geostow.load.OrderLine;
import org.geostow.load.PlanOptions;
import org.geostow.load.Size;

/** Small orders for the tests of this package. */
final class Orders {
    static final PlanOptions GREEDY =
            PlanOptions.builder().effort(Effort.GREEDY).build();
    static final ContainerType VAN =
            ContainerType.builder("van", Size.of(2000, 1000, 1000)).build();
    static final ContainerType CART =
            ContainerType.builder("cart", Size.of(1000, 1000, 1000)).build();

    private Orders() {}

    static OrderLine.Builder cubes(String id, int side, long quantity) {
        Item item = Item.builder(id, Size.of(side, side, side))
                .weight(BigDecimal.ONE)
                .build();
        return OrderLine.builder(item, quantity).container(VAN.id());
    }

    static Share group(String name, List<OrderLine> lines) {
        return Share.whole(new Order(name, lines, List.of(CART, VAN)), List.of());
    }

    static long boxes(Order order) {
        return order.lines().stream().mapToLong(OrderLine::quantity).sum();
    }
}
