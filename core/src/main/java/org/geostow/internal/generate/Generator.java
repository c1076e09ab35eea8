package org.geostow.internal.generate;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An order book in the style of the KLS benchmark: crates of a few dozen types, some floor-only and some with nothing
 * on top, for 40 ft high-cube containers. The same arguments give the same bytes on every machine, and memory does not
 * grow with the boxes or the groups.
 *
 * @param skew 0 for groups of one size; otherwise the size of the g-th group falls as 1 / g^skew
 */
public record Generator(long boxes, int types, int groups, long seed, double skew) {
    /** The skew to use when the user asks for uneven groups without saying how uneven. */
    public static final double DEFAULT_SKEW = 1;

    private static final long MAX_BOXES = 1_000_000_000_000L;
    private static final int MAX_TYPES = 1_000_000;
    private static final long MAX_PER_LINE = 100_000_000;
    private static final String CONTAINER = "40HC";

    /** Refuses values out of range, naming the option. */
    public Generator {
        require(groups >= 1, "--groups must be 1 or more, but is " + groups);
        require(types >= 1 && types <= MAX_TYPES, "--types must be from 1 to " + MAX_TYPES + ", but is " + types);
        require(
                boxes >= groups && boxes <= MAX_BOXES,
                "--boxes must be from " + groups + " (one for each group) to " + MAX_BOXES + ", but is " + boxes);
        require(skew >= 0 && Double.isFinite(skew), "--skew must be 0 or more, but is " + skew);
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }

    /** Writes {@code containers.csv}. */
    public void writeContainers(Writer out) throws IOException {
        out.write("container,length_mm,width_mm,height_mm,max_weight_kg,door_width_mm,door_height_mm\n");
        out.write(CONTAINER + ",12032,2350,2697,26540,2340,2577\n");
    }

    /** Writes {@code items.csv}. */
    public void writeItems(Writer out) throws IOException {
        out.write("item,length_mm,width_mm,height_mm,weight_kg,orientation,floor_only,nothing_on_top\n");
        Random random = new Random(seed);
        for (int type = 0; type < types; type++) {
            long length = 10L * between(random, 40, 140);
            long width = 10L * between(random, 30, 110);
            long height = 10L * between(random, 20, 110);
            long kgPerCubicMetre = between(random, 60, 720);
            BigDecimal weight = BigDecimal.valueOf(length * width * height * kgPerCubicMetre / 100_000_000, 1);
            String orientation = random.nextInt(7) == 0 ? "fixed" : "upright";
            int handling = random.nextInt(10);
            out.write(name("B", type, types) + "," + length + "," + width + "," + height + "," + weight + ","
                    + orientation + "," + (handling == 0) + "," + (handling == 1) + "\n");
        }
    }

    /** Writes {@code orders.csv}. */
    public void writeOrders(Writer out) throws IOException {
        out.write("group,item,quantity,container\n");
        Random random = new Random(~seed);
        int[] deck = IntStream.range(0, types).toArray();
        Shares sizes = new Shares(boxes, groups, group -> StrictMath.pow(group + 1.0, -skew));
        for (int group = 0; group < groups; group++) {
            writeGroup(out, name("G", group, groups), sizes.next(), deck, random);
        }
    }

    private void writeGroup(Writer out, String group, long size, int[] deck, Random random) throws IOException {
        // Larger shipments hold more types, and a few groups still use all the types between them.
        long wanted = (long) (Math.sqrt((double) size) * (0.5 + random.nextDouble() / 2));
        int count = (int) Math.min(Math.max(wanted, (types - 1) / groups + 1), Math.min(types, size));
        int[] chosen = draw(deck, count, random);
        double[] demand = new double[count];
        Arrays.setAll(demand, i -> StrictMath.exp(random.nextGaussian()));
        Shares quantities = new Shares(size, count, i -> demand[i]);
        for (int type : chosen) {
            for (long left = quantities.next(); left > 0; left -= MAX_PER_LINE) {
                out.write(group + "," + name("B", type, types) + "," + Math.min(left, MAX_PER_LINE) + "," + CONTAINER
                        + "\n");
            }
        }
    }

    private static int[] draw(int[] deck, int count, Random random) {
        for (int i = 0; i < count; i++) {
            int other = between(random, i, deck.length - 1);
            int card = deck[other];
            deck[other] = deck[i];
            deck[i] = card;
        }
        int[] hand = Arrays.copyOf(deck, count);
        Arrays.sort(hand);
        return hand;
    }

    private static int between(Random random, int lowest, int highest) {
        return lowest + random.nextInt(highest - lowest + 1);
    }

    /** Pads with zeros, so that names sort as their numbers do. */
    private static String name(String prefix, int index, int count) {
        String digits = Integer.toString(index + 1);
        return prefix + "0".repeat(Integer.toString(count).length() - digits.length()) + digits;
    }

    /** Deals a total out to parts: one to each, and the rest in proportion to their weights. */
    private static final class Shares {
        private final long spare;
        private final IntToDoubleFunction weight;
        private double allWeight;
        private double weightSoFar;
        private long dealt;
        private int part;

        Shares(long total, int parts, IntToDoubleFunction weight) {
            this.spare = total - parts;
            this.weight = weight;
            // Summed just as next() sums, so that the last part ends at exactly the total.
            for (int i = 0; i < parts; i++) {
                allWeight += weight.applyAsDouble(i);
            }
        }

        long next() {
            weightSoFar += weight.applyAsDouble(part++);
            long before = dealt;
            dealt = Math.round(spare * (weightSoFar / allWeight));
            return 1 + dealt - before;
        }
    }
}
