package org.geostow.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.geostow.load.Unplaced.Reason;
import org.geostow.rules.Rules;
import org.junit.jupiter.api.Test;

/** Mixes the user's rules with every other limit. */
class PlannerRulesTest {
    private static final String EACH = "forall(A, objects(all), ";
    private static final String PAIRS = EACH + "forall(B, objects(all), ";
    private static final List<String> RULES = List.of(
            PAIRS + "A^weight #> B^weight #=> #\\ above(A, B))).",
            PAIRS + "rests_on(A, B) #=> end(A, 1) #=< end(B, 1) + 5)).",
            PAIRS + "A^class #= 'acid' #/\\ B^class #= 'food' #=> apart(A, B, 15))).",
            PAIRS + "A^class #= 'food' #/\\ B^class #= '' #=> #\\ blocks(B, A))).",
            EACH + "A^class #= 'food' #=> near_door(A, 30)).",
            EACH + "A^class #= 'acid' #=> end(A, 3) #=< 45).",
            EACH + "A^class #= 'food' #=> exists(B, objects(all), B^class #= '' #/\\ beside(A, B))).",
            EACH + "on_floor(A) #\\/ exists(B, objects(all), rests_on(A, B))).",
            EACH + "card(B, objects(all), 0, 1, above(B, A))).",
            "exists(A, objects(all), A^class #= '' #/\\ on_floor(A)).",
            "card(A, objects(all), 2, 9, true).",
            "fold(A, objects(all), +, 0, A^weight) #=< 90.");

    @Test
    void plansUnderRulesAndAllOtherLimitsAreValid() {
        long placed = 0;
        long left = 0;
        for (int seed = 0; seed < 36; seed++) {
            Random random = new Random(seed * 31L);
            String text = RULES.get(seed % RULES.size()) + "\n" + RULES.get(random.nextInt(RULES.size()));
            Effort effort = seed % 5 == 0 ? Effort.NORMAL : Effort.GREEDY;
            Plan plan = PlannerOrders.plan(
                    PlannerOrders.randomOrder(seed),
                    PlannerOrders.randomOptions(seed, effort).rules(Rules.parse("my.rules", text)));
            placed += plan.boxes();
            left += plan.unplacedBoxes();
        }
        assertThat(placed).isGreaterThan(left);
    }

    @Test
    void aBoxThatTheRulesRefuseIsNotBlamedOnTheLimitOfContainers() {
        Plan plan = PlannerOrders.plan(
                PlannerOrders.order(
                        PlannerOrders.container("C", 20, 10, 10),
                        PlannerOrders.line(
                                PlannerOrders.item("anvil", 10, 10, 10).weight(BigDecimal.TEN), 1),
                        PlannerOrders.line(PlannerOrders.item("pillow", 10, 10, 10), 3)),
                PlannerOrders.at(Effort.NORMAL)
                        .maxContainers(1)
                        .rules(Rules.parse("my.rules", "forall(A, objects(all), A^weight #< 5).")));
        assertThat(plan.unplaced())
                .extracting(Unplaced::item, Unplaced::reason)
                .containsExactly(tuple("anvil", Reason.RULES), tuple("pillow", Reason.NO_CONTAINER_LEFT));
    }
}
