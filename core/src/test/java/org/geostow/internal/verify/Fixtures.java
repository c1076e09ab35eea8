package org.geostow.internal.verify;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.geostow.load.ContainerType;
import org.geostow.load.Item;
import org.geostow.load.Order;
import org.geostow.load.OrderLine;
import org.geostow.load.Orientation;
import org.geostow.load.Placement;
import org.geostow.load.Size;

/** Short ways to write orders and placements. */
public final class Fixtures {
    private Fixtures() {}

    public static BigDecimal number(String text) {
        return new BigDecimal(text);
    }

    public static Orientation anyOrientation(Random random) {
        List<Orientation> all = List.of(Orientation.values());
        return all.get(random.nextInt(all.size()));
    }

    public static Item.Builder item(String id, long length, long width, long height) {
        return Item.builder(id, Size.of(length, width, height));
    }

    public static ContainerType.Builder container(long length, long width, long height) {
        return ContainerType.builder(length + "x" + width + "x" + height, Size.of(length, width, height));
    }

    public static OrderLine line(Item.Builder item, long quantity) {
        return OrderLine.builder(item.build(), quantity).build();
    }

    public static Order order(ContainerType.Builder container, OrderLine... lines) {
        return new Order("G", List.of(lines), List.of(container.build()));
    }

    public static Placement at(Item item, long x, long y, long z) {
        return at(item, item.size(), x, y, z);
    }

    public static Placement at(Item item, Size size, long x, long y, long z) {
        return new Placement(item, BigDecimal.valueOf(x), BigDecimal.valueOf(y), BigDecimal.valueOf(z), size, 0, "");
    }
}
