package org.geostow.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The example in docs/planning.md. */
class PlannerExampleTest {
    @Test
    void fiftyPalletsTakeTwoTrucks() {
        Item pallet = Item.builder("pallet", Size.of(1200, 800, 1100))
                .weight(new BigDecimal("310"))
                .build();
        ContainerType truck =
                ContainerType.builder("truck", Size.of(7200, 2450, 2400)).build();
        Order order = new Order("monday", List.of(OrderLine.builder(pallet, 50).build()), List.of(truck));

        Plan plan = new Planner(PlanOptions.defaults()).plan(order);
        List<String> faults = new Verifier(PlanOptions.defaults()).faults(order, plan);

        assertThat(plan.containers()).isEqualTo(2);
        assertThat(plan.lowerBound()).isEqualTo(2);
        assertThat(faults).isEmpty();
    }
}
