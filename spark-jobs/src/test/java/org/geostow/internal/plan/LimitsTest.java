package org.geostow.internal.plan;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.geostow.internal.table.InputException;
import org.geostow.load.Order;
import org.geostow.load.OrderLine;
import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void aGroupWithTooManyDifferentItemsIsRefused() {
        List<OrderLine> lines = IntStream.rangeClosed(0, 250_000)
                .mapToObj(i -> Orders.cubes("item" + i, 500, 1).build())
                .toList();

        assertThatThrownBy(() -> Limits.check(new Order("g", lines, List.of(Orders.VAN)), Orders.GREEDY))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("group g has 250,001 different items, and the limit is 250,000");
    }
}
