package org.geostow.internal.plan;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.geostow.internal.table.InputException;
import org.geostow.load.ContainerType;
import org.geostow.load.Item;
import org.geostow.load.Order;
import org.geostow.load.OrderLine;

/** Refuses, before any planning, a group that would stall a task or exhaust its memory. */
final class Limits {
    static final int ITEMS_PER_GROUP = 250_000;
    static final int BOXES_PER_CONTAINER = 1_000_000;

    private Limits() {}

    static void check(Order order) {
        long items =
                order.lines().stream().map(line -> line.item().id()).distinct().count();
        if (items > ITEMS_PER_GROUP) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "group %s has %,d different items, and the limit is %,d; divide it into several groups",
                    order.group(),
                    items,
                    ITEMS_PER_GROUP));
        }
        if (order.lines().stream().mapToLong(OrderLine::quantity).sum() > BOXES_PER_CONTAINER) {
            order.containers().forEach(type -> checkBoxes(order, type));
        }
    }

    private static void checkBoxes(Order order, ContainerType type) {
        List<OrderLine> lines = order.lines().stream()
                .filter(line -> line.container().isEmpty() || line.container().equals(type.id()))
                .toList();
        BigDecimal payload = type.maxWeight();
        if (mostBoxes(lines, item -> item.size().volume(), type.size().volume()) > BOXES_PER_CONTAINER
                && (payload == null || mostBoxes(lines, Item::weight, payload) > BOXES_PER_CONTAINER)) {
            OrderLine smallest = lines.stream()
                    .min(Comparator.comparing(line -> line.item().size().volume()))
                    .orElseThrow();
            throw new InputException(String.format(
                    Locale.ROOT,
                    "group %s could put over %,d boxes into one %s, which is the limit; check the size of item %s"
                            + " (%s, %s), or order it in cartons",
                    order.group(),
                    BOXES_PER_CONTAINER,
                    type.id(),
                    smallest.item().id(),
                    smallest.item().size(),
                    smallest.source()));
        }
    }

    /** Counts the boxes that fit a capacity when those that use least of it go first. */
    private static double mostBoxes(List<OrderLine> lines, Function<Item, BigDecimal> use, BigDecimal capacity) {
        double left = capacity.doubleValue();
        double boxes = 0;
        for (OrderLine line : lines.stream()
                .sorted(Comparator.comparing(OrderLine::item, Comparator.comparing(use)))
                .toList()) {
            double each = use.apply(line.item()).doubleValue();
            double taken = each == 0 ? line.quantity() : Math.min(line.quantity(), Math.floor(left / each));
            boxes += taken;
            left -= taken * each;
        }
        return boxes;
    }
}
