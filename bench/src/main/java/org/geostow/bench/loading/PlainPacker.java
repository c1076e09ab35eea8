package org.geostow.bench.loading;

import com.github.skjolber.packing.api.Box;
import com.github.skjolber.packing.api.Container;
import com.github.skjolber.packing.api.ContainerItem;
import com.github.skjolber.packing.api.PackagerResult;
import com.github.skjolber.packing.api.StackableItem;
import com.github.skjolber.packing.packer.plain.PlainPackager;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.geostow.load.ContainerType;
import org.geostow.load.Item;
import org.geostow.load.Order;
import org.geostow.load.OrderLine;
import org.geostow.load.Orientation;
import org.geostow.load.Size;

/**
 * The peer: skjolber's Plain packer. It is given sizes, weights and whether a box may tip over, and is spared every
 * other limit, so its plans need not be valid ones.
 */
public final class PlainPacker {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private PlainPacker() {}

    /** Packs the orders and returns the result in words. */
    public static String run(List<Order> orders) {
        long start = System.nanoTime();
        long deadline = System.currentTimeMillis() + PATIENCE.toMillis();
        long containers = 0;
        int failed = 0;
        for (Order order : orders) {
            PackagerResult result = pack(order, deadline);
            containers += result.size();
            failed += result.isSuccess() ? 0 : 1;
        }
        return String.format(Locale.ROOT, "%10d %44.3f", containers, (System.nanoTime() - start) / 1e9)
                + (failed == 0 ? "" : "  no plan for " + failed + " of " + orders.size() + " groups");
    }

    private static PackagerResult pack(Order order, long deadline) {
        int boxes = Math.toIntExact(
                order.lines().stream().mapToLong(OrderLine::quantity).sum());
        return PlainPackager.newBuilder()
                .build()
                .newResultBuilder()
                .withContainers(order.containers().stream()
                        .sorted(Comparator.comparing(type -> type.size().volume()))
                        .map(type -> new ContainerItem(container(type), boxes))
                        .toList())
                .withStackables(order.lines().stream()
                        .map(line -> new StackableItem(box(line.item()), Math.toIntExact(line.quantity())))
                        .toList())
                .withMaxContainerCount(boxes)
                .withDeadline(deadline)
                .build();
    }

    private static Container container(ContainerType type) {
        BigDecimal payload = type.maxWeight();
        return Container.newBuilder()
                .withId(type.id())
                .withSize(side(type.size(), 0), side(type.size(), 1), side(type.size(), 2))
                .withEmptyWeight(0)
                .withMaxLoadWeight(payload == null ? Integer.MAX_VALUE : grams(payload))
                .build();
    }

    private static Box box(Item item) {
        Box.Builder box = Box.newBuilder()
                .withId(item.id())
                .withSize(side(item.size(), 0), side(item.size(), 1), side(item.size(), 2))
                .withWeight(grams(item.weight()));
        boolean upright = item.orientation() == Orientation.UPRIGHT || item.orientation() == Orientation.FIXED;
        return (upright ? box.withRotate2D() : box.withRotate3D()).build();
    }

    private static int side(Size size, int axis) {
        return size.along(axis).intValueExact();
    }

    private static int grams(BigDecimal kg) {
        return kg.movePointRight(3).intValue();
    }
}
