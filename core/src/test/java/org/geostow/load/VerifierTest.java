package org.geostow.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geostow.internal.verify.Fixtures.at;
import static org.geostow.internal.verify.Fixtures.container;
import static org.geostow.internal.verify.Fixtures.item;
import static org.geostow.internal.verify.Fixtures.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.geostow.load.Unplaced.Reason;
import org.geostow.rules.Rules;
import org.junit.jupiter.api.Test;

class VerifierTest {
    private static final Item CUBE =
            item("cube", 10, 10, 10).weight(BigDecimal.TEN).build();

    private final PlanOptions.Builder options = PlanOptions.builder();
    private final ContainerType.Builder container = container(100, 40, 30);

    @Test
    void aLostBoxIsNamed() {
        assertThat(faults(List.of(cubes(4).build()), List.of(load(2, at(CUBE, 0, 0, 0))), left(1, Reason.RULES)))
                .containsExactly("group G: item cube has 4 ordered, but 2 placed and 1 unplaced");
    }

    @Test
    void anUnreadLineNeedsNoOrderLineAndHidesNoLostBox() {
        List<Load> loads = List.of(load(1, at(CUBE, 0, 0, 0)));
        assertThat(faults(List.of(cubes(1).build()), loads, left(1, Reason.BAD_LINE)))
                .isEmpty();
        assertThat(faults(List.of(cubes(2).build()), loads, left(1, Reason.BAD_LINE)))
                .hasSize(1);
    }

    @Test
    void anInventedBoxIsNamed() {
        assertThat(faults(List.of(), List.of(load(1, at(CUBE, 0, 0, 0)))))
                .contains("group G: item cube has 0 ordered, but 1 placed and 0 unplaced");
    }

    @Test
    void aBoxMayNotChangeItsStopOrItsItem() {
        assertThat(faults(List.of(cubes(1).stop(1).build()), List.of(load(1, cube(0, 2, "")))))
                .containsExactly("group G: item cube for stop 2 has more placed than ordered: 1 against 0");
        Item lighter = item("cube", 10, 10, 10).build();
        assertThat(faults(List.of(cubes(1).build()), List.of(load(1, at(lighter, 0, 0, 0)))))
                .containsExactly("group G container 1: seq 1 (cube) differs from the item that was ordered");
    }

    @Test
    void boxesTiedToAnotherTypeAreNamed() {
        List<OrderLine> lines =
                List.of(cubes(1).build(), cubes(1).container("van").build());
        assertThat(faults(lines, List.of(load(2, at(CUBE, 0, 0, 0)))))
                .containsExactly("group G: item cube is in container type 100x40x30, which it was not ordered for");
    }

    @Test
    void aBoxOutsideIsNamed() {
        assertThat(faults(at(CUBE, 0, -1, 0), at(CUBE, 90, 30, 0), at(CUBE, 91, 0, 0)))
                .containsExactly(
                        "seq 1 (cube) is outside the container: it spans -1 to 9 mm of a width of 40",
                        "seq 3 (cube) is outside the container: it spans 91 to 101 mm of a length of 100");
    }

    @Test
    void eachOrientationAllowsItsTurnsAndNoOthers() {
        for (Orientation orientation : Orientation.values()) {
            Item crate = item("crate", 1, 2, 3).orientation(orientation).build();
            for (Size turn : Orientation.ANY.turns(crate.size())) {
                assertThat(faults(at(crate, turn, 0, 0, 0)))
                        .hasSize(orientation.turns(crate.size()).contains(turn) ? 0 : 1)
                        .allMatch(fault -> fault.contains("orientation " + orientation.code()));
            }
        }
    }

    @Test
    void anOverlapIsFoundHoweverSmall() {
        BigDecimal nearlyTen = BigDecimal.TEN.subtract(number("1e-40"));
        Placement second = new Placement(CUBE, nearlyTen, BigDecimal.ZERO, BigDecimal.ZERO, CUBE.size(), 0, "");
        assertThat(faults(at(CUBE, 0, 0, 0), second)).containsExactly("seq 2 (cube) overlaps seq 1 (cube)");
    }

    @Test
    void thePayloadMayBeMetButNotPassed() {
        container.maxWeight(number("20"));
        assertThat(faults(at(CUBE, 0, 0, 0), at(CUBE, 10, 0, 0))).isEmpty();
        container.maxWeight(number("19.999"));
        assertThat(faults(at(CUBE, 0, 0, 0), at(CUBE, 10, 0, 0)))
                .containsExactly("the cargo weighs 20 kg, over max_weight_kg 19.999");
    }

    @Test
    void aBoxMustPassTheDoorAsPlaced() {
        container.doorWidth(number("10")).doorHeight(number("10"));
        Item crate = item("crate", 20, 10, 10).orientation(Orientation.ANY).build();
        assertThat(faults(at(crate, 0, 0, 0))).isEmpty();
        assertThat(faults(at(crate, Size.of(10, 20, 10), 0, 0, 0)))
                .singleElement()
                .asString()
                .contains("door_width_mm 10");
        assertThat(faults(at(crate, Size.of(10, 10, 20), 0, 0, 0)))
                .singleElement()
                .asString()
                .contains("door_height_mm 10");
    }

    @Test
    void aFloorOnlyBoxOnAStackIsNamed() {
        assertThat(faults(
                        at(CUBE, 0, 0, 0),
                        at(item("drum", 10, 10, 10).floorOnly(true).build(), 0, 0, 10)))
                .containsExactly("seq 2 (drum) is floor_only, but stands at z = 10");
    }

    @Test
    void nothingMayOverhangANothingOnTopBox() {
        Item glass = item("glass", 10, 10, 5).nothingOnTop(true).build();
        assertThat(faults(at(CUBE, 0, 0, 0), at(glass, 10, 0, 0), at(CUBE, 1, 0, 10)))
                .containsExactly("seq 2 (glass) is nothing_on_top, but lies under seq 3 (cube)");
    }

    @Test
    void supportMayBeMetButNotMissed() {
        assertThat(faults(at(CUBE, 0, 0, 0), at(CUBE, 2, 0, 10))).isEmpty();
        assertThat(faults(at(CUBE, 0, 0, 0), at(CUBE, 3, 0, 10)))
                .containsExactly("seq 2 (cube) lacks support: 0.7 of its base rests on boxes, under --min-support 0.8");
        assertThat(faults(at(CUBE, 0, 0, 0), at(CUBE, 0, 0, 11)))
                .singleElement()
                .asString()
                .contains("lacks support");
    }

    @Test
    void aBoxThatCannotBeBroughtToItsPlaceIsNamed() {
        assertThat(faults(at(CUBE, 0, 0, 10), at(CUBE, 0, 0, 0)))
                .containsExactly("seq 2 (cube) is out of loading order: it goes under the earlier seq 1 (cube)");
        assertThat(faults(at(CUBE, 50, 9, 0), at(CUBE, 0, 0, 0)))
                .containsExactly(
                        "seq 2 (cube) is out of loading order: its way from the door is barred by seq 1 (cube)");
    }

    @Test
    void aRisingStopIsNamedAcrossBoxesWithoutOne() {
        assertThat(faults(cube(0, 2, ""), cube(10, 0, ""), cube(20, 1, ""))).isEmpty();
        assertThat(faults(cube(0, 1, ""), cube(10, 0, ""), cube(20, 2, "")))
                .containsExactly("seq 3 (cube) for stop 2 is loaded after seq 1 (cube) for stop 1");
    }

    @Test
    void withoutSupportThereIsNoLoadingOrder() {
        options.minSupport(BigDecimal.ZERO);
        assertThat(faults(at(CUBE, 0, 0, 15), cube(20, 1, ""), cube(0, 2, ""))).isEmpty();
    }

    @Test
    void weightIsHandedDownByContactAreaThroughTheStack() {
        Item plank = item("plank", 30, 10, 5).weight(number("20")).build();
        Item wide = item("wide", 20, 10, 10).maxLoad(number("20")).build();
        Item weak = item("weak", 10, 10, 10).maxLoad(number("9.999")).build();
        assertThat(faults(at(wide, 0, 0, 0), at(weak, 20, 0, 0), at(plank, 0, 0, 10), at(CUBE, 0, 0, 15)))
                .containsExactly("seq 2 (weak) carries 10 kg, over max_load_kg 9.999");
    }

    @Test
    void aBundleStaysWholeInOneContainer() {
        List<OrderLine> lines = List.of(cubes(2).bundle("kit").build());
        Placement box = cube(0, 0, "kit");
        assertThat(faults(lines, List.of(load(1, box), load(1, box))))
                .containsExactly("group G: bundle kit is split over container 1, container 2");
        assertThat(faults(lines, List.of(load(2, box))))
                .containsExactly("group G: bundle kit is split over containers 1 to 2");
        assertThat(faults(lines, List.of(load(1, box)), left(1, Reason.BUNDLE)))
                .singleElement()
                .asString()
                .contains("bundle kit is loaded only in part");
    }

    @Test
    void segregatedClassesAreNamed() {
        options.segregations(List.of(new Segregation("acid", "food")));
        Item acid = item("a", 10, 10, 10).cargoClass("acid").build();
        Item food = item("f", 10, 10, 10).cargoClass("food").build();
        assertThat(faults(at(acid, 0, 0, 0), at(CUBE, 10, 0, 0))).isEmpty();
        assertThat(faults(at(acid, 0, 0, 0), at(food, 10, 0, 0)))
                .containsExactly("seq 1 (a) and seq 2 (f) share a container, against --segregate acid:food");
    }

    @Test
    void theCentreOfGravityMayReachItsLimit() {
        options.maxCogOffset(number("0.05"));
        assertThat(faults(at(CUBE, 50, 13, 0))).isEmpty();
        assertThat(faults(at(CUBE, 51, 12, 0)))
                .containsExactly(
                        "the centre of gravity is 0.06 of the length from the middle, over --max-cog-offset 0.05",
                        "the centre of gravity is 0.075 of the width from the middle, over --max-cog-offset 0.05");
        assertThat(faults(at(item("air", 10, 10, 10).build(), 0, 0, 0))).isEmpty();
    }

    @Test
    void axlesShareTheWeightByTheLeverRule() {
        container.axles(new Axles(number("-10"), number("90"), number("6"), number("6")));
        assertThat(faults(at(CUBE, 25, 0, 0))).isEmpty();
        assertThat(faults(at(CUBE, 24, 0, 0)))
                .containsExactly("the front axle carries 6.1 kg, over max_front_axle_kg 6");
        assertThat(faults(at(CUBE, 46, 0, 0))).containsExactly("the rear axle carries 6.1 kg, over max_rear_axle_kg 6");
    }

    @Test
    void aBrokenRuleIsNamedByItsLine() {
        options.rules(Rules.parse("dock.rules", "% low loads\nforall(A, objects(all), A^x(3) #< 10)."));
        assertThat(faults(at(CUBE, 0, 0, 0), at(CUBE, 10, 0, 0))).isEmpty();
        assertThat(faults(at(CUBE, 0, 0, 0), at(CUBE, 0, 0, 10)))
                .singleElement()
                .asString()
                .contains("dock.rules", "line 2");
    }

    @Test
    void oneMissingSupportIsFoundAmongAHundredThousandBoxes() {
        Item grain = item("grain", 1, 1, 1).build();
        List<Placement> boxes = new ArrayList<>();
        for (int i = 0; i < 100_000; i++) {
            boxes.add(at(grain, i / 1000, i % 40, i % 1000 / 40));
        }
        boxes.remove(50_000);
        assertThat(faults(boxes.toArray(Placement[]::new)))
                .singleElement()
                .asString()
                .startsWith("seq 50040 (grain) lacks support");
    }

    @Test
    void theCountsOfThePlanAreChecked() {
        Order order = new Order("G", List.of(cubes(2).build()), List.of(container.build()));
        Plan plan = new Plan("G", List.of(load(2, at(CUBE, 0, 0, 0)), load(1)), List.of(), 4);
        assertThat(new Verifier(options.maxContainers(2).build()).faults(order, plan))
                .containsExactly(
                        "group G container 3: it holds no box",
                        "group G: 3 containers are used, over --max-containers 2",
                        "group G: lower_bound 4 is above the 3 containers used");
    }

    private static OrderLine.Builder cubes(long quantity) {
        return OrderLine.builder(CUBE, quantity);
    }

    private static Placement cube(long x, int stop, String bundle) {
        return new Placement(CUBE, BigDecimal.valueOf(x), BigDecimal.ZERO, BigDecimal.ZERO, CUBE.size(), stop, bundle);
    }

    private static Unplaced left(long quantity, Reason reason) {
        return new Unplaced("cube", quantity, reason, "");
    }

    private Load load(long repeat, Placement... boxes) {
        return new Load(container.build(), List.of(boxes), repeat);
    }

    /** Verifies one container against an order for just its boxes. */
    private List<String> faults(Placement... boxes) {
        List<OrderLine> lines = Stream.of(boxes)
                .map(box -> OrderLine.builder(box.item(), 1).stop(box.stop()).build())
                .toList();
        return faults(lines, List.of(load(1, boxes))).stream()
                .map(fault -> fault.replace("group G container 1: ", ""))
                .toList();
    }

    private List<String> faults(List<OrderLine> lines, List<Load> loads, Unplaced... unplaced) {
        Order order = new Order("G", lines, List.of(container.build()));
        return new Verifier(options.build()).faults(order, new Plan("G", loads, List.of(unplaced), 0));
    }
}
