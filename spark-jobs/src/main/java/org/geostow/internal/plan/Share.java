package org.geostow.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.geostow.internal.table.Entry;
import org.geostow.internal.table.Fleet;
import org.geostow.load.Order;
import org.geostow.load.OrderLine;
import org.geostow.load.Unplaced;

/**
 * What is planned in one go: nearly always a whole group.
 *
 * @param section shares with the same number could have used each other's containers
 * @param rejected the lines that could not be made part of the order
 */
record Share(Id id, int section, Order order, List<Unplaced> rejected) {
    private static final Comparator<OrderLine> LINES = Comparator.<OrderLine, String>comparing(
                    line -> line.item().id())
            .thenComparing(OrderLine::container)
            .thenComparingInt(OrderLine::stop)
            .thenComparingInt(OrderLine::priority)
            .thenComparing(OrderLine::bundle)
            .thenComparingLong(OrderLine::quantity)
            .thenComparing(OrderLine::source);
    private static final Comparator<Unplaced> REJECTED = Comparator.comparing(Unplaced::item)
            .thenComparing(Unplaced::reason)
            .thenComparingLong(Unplaced::quantity)
            .thenComparing(Unplaced::detail);

    /** A share's name. The shares of a split group count from 1, and 0 is the whole group. */
    record Id(String group, int number) implements Comparable<Id> {
        private static final Comparator<Id> ORDER =
                Comparator.comparing(Id::group).thenComparingInt(Id::number);

        static Id whole(String group) {
            return new Id(group, 0);
        }

        boolean isWhole() {
            return number == 0;
        }

        @Override
        public int compareTo(Id other) {
            return ORDER.compare(this, other);
        }
    }

    /** Gathers a group's entries, which a shuffle delivers in any order. */
    static Share whole(String group, Iterable<Entry> entries, Fleet fleet) {
        List<OrderLine> lines = new ArrayList<>();
        List<Unplaced> rejected = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.line() != null) {
                lines.add(entry.line());
            } else {
                rejected.add(entry.rejection());
            }
        }
        return whole(fleet.order(group, lines), rejected);
    }

    static Share whole(Order order, List<Unplaced> rejected) {
        Order sorted =
                new Order(order.group(), order.lines().stream().sorted(LINES).toList(), order.containers());
        return new Share(
                Id.whole(order.group()),
                0,
                sorted,
                rejected.stream().sorted(REJECTED).toList());
    }
}
