package org.geostow.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geostow.load.Item;
import org.geostow.load.Placement;
import org.geostow.load.Size;
import org.junit.jupiter.api.Test;

class CuboidTreeTest {
    @Test
    void findsTheSameOverlapsAsAScanAtAnyScale() {
        Random random = new Random(1);
        for (int scale : new int[] {0, 1, 17, 30, -16, -30}) {
            List<Placement> boxes =
                    Stream.generate(() -> box(random, scale)).limit(200).toList();
            CuboidTree tree = new CuboidTree(new Cuboids(boxes));
            for (int i = 0; i < boxes.size(); i++) {
                Placement box = boxes.get(i);
                List<Integer> found = new ArrayList<>();
                tree.find(tree.window(i), i, other -> !found.add(other));
                assertThat(found)
                        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, i)
                                .filter(other -> overlap(box, boxes.get(other)))
                                .boxed()
                                .toList());
            }
        }
    }

    private static Placement box(Random random, int scale) {
        BigDecimal[] values = new BigDecimal[6];
        for (int i = 0; i < values.length; i++) {
            values[i] = BigDecimal.valueOf(i < 3 ? random.nextInt(-10, 20) : random.nextInt(1, 12), scale);
        }
        Size size = new Size(values[3], values[4], values[5]);
        return new Placement(Item.builder("box", size).build(), values[0], values[1], values[2], size, 0, "");
    }

    private static boolean overlap(Placement a, Placement b) {
        return IntStream.range(0, 3).allMatch(axis -> startsBeforeEnd(a, b, axis) && startsBeforeEnd(b, a, axis));
    }

    private static boolean startsBeforeEnd(Placement a, Placement b, int axis) {
        return a.origin(axis).compareTo(b.origin(axis).add(b.size().along(axis))) < 0;
    }
}
