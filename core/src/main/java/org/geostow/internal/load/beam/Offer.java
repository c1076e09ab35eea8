package org.geostow.internal.load.beam;

import java.util.Arrays;
import java.util.List;
import org.geostow.internal.load.model.Budget;
import org.geostow.internal.load.model.Hold;
import org.geostow.internal.load.model.Stack;
import org.geostow.internal.load.model.Tune;
import org.geostow.internal.load.model.Turn;

/** The blocks of one search, best first by what they are worth anywhere, and indexed by the room that they need. */
final class Offer {
    private static final int BUCKETS = 64;
    private static final double DENSITY = Tune.d("dens", 1);
    private static final double BOXES = Tune.d("gamma", 0.2);
    private static final double LAG = Tune.d("lag", 1.5);

    final Hold hold;
    final Block[] blocks;

    /** No place can score a block higher than this. */
    final double[] merit;

    /** The summed price of a block's boxes. */
    final double[] value;

    /** A block's place in the order of stops. */
    final int[] rank;

    final StopOrder stops;
    final Lengths[] lengths = new Lengths[3];

    /** The smallest room, and the smallest deck, that any block needs along each axis. */
    final int[] least = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};

    final int[] leastDeck = {Integer.MAX_VALUE, Integer.MAX_VALUE};

    /** The longest overhang of any block. */
    final int overhang;

    /** The stock's mean kg per cubic grid step. */
    final double density;

    /** By axis and bucket of length, a bit for each block that needs no more. */
    private final long[][][] fitting;

    final long[] offFloor;

    Offer(Hold hold, List<Block> catalogue, int[] stock, double[] prices, StopOrder stops, Budget budget) {
        this.hold = hold;
        this.stops = stops;
        int count = catalogue.size();
        double[] merits = new double[count];
        double[] values = new double[count];
        long[] order = new long[count];
        for (int i = 0; i < count; i++) {
            Block block = catalogue.get(i);
            for (Stack part : block.parts) {
                values[i] += part.count * prices[part.type.index];
            }
            double log = StrictMath.log(block.solid) * (1 - DENSITY)
                    + DENSITY * StrictMath.log(values[i])
                    - BOXES * StrictMath.log(block.boxes)
                    - LAG * stops.lag(block.type());
            merits[i] = StrictMath.exp(Math.max(-600, log));
            order[i] = (Double.doubleToLongBits(merits[i]) & -(1L << 24)) | i;
        }
        Arrays.sort(order);
        blocks = new Block[count];
        merit = new double[count];
        value = new double[count];
        rank = new int[count];
        offFloor = new long[(count + 63) / 64];
        fitting = new long[3][BUCKETS][offFloor.length];
        int longest = 0;
        for (int i = 0; i < count; i++) {
            int from = (int) (order[count - 1 - i] & ((1 << 24) - 1));
            blocks[i] = catalogue.get(from);
            merit[i] = merits[from];
            value[i] = values[from];
            rank[i] = stops.rank(blocks[i].type());
            longest = Math.max(longest, Math.max(blocks[i].overhangX, blocks[i].overhangY));
            index(i, blocks[i]);
        }
        overhang = hold.problem.gravity ? longest : 0;
        for (int axis = 0; axis < 3; axis++) {
            for (int bucket = 1; bucket < BUCKETS; bucket++) {
                for (int word = 0; word < offFloor.length; word++) {
                    fitting[axis][bucket][word] |= fitting[axis][bucket - 1][word];
                }
            }
            lengths[axis] = new Lengths(hold, stock, axis, budget);
        }
        density = density(hold, stock);
        budget.spend(6000 + 220L * count);
    }

    private void index(int i, Block block) {
        for (int axis = 0; axis < 3; axis++) {
            int need = block.side(axis);
            least[axis] = Math.min(least[axis], need);
            if (axis < 2) {
                need -= !hold.problem.gravity ? 0 : axis == 0 ? block.overhangX : block.overhangY;
                leastDeck[axis] = Math.min(leastDeck[axis], need);
            }
            fitting(axis, need)[i >> 6] |= 1L << i;
        }
        if (!block.floorOnly) {
            offFloor[i >> 6] |= 1L << i;
        }
    }

    private static double density(Hold hold, int[] stock) {
        double kg = 0;
        double solid = 0;
        for (int type = 0; type < stock.length; type++) {
            if (stock[type] > 0) {
                Turn turn = hold.turns(type).get(0);
                kg += stock[type] * turn.type.kg;
                solid += (double) stock[type] * turn.dx * turn.dy * turn.dz;
            }
        }
        return kg / solid;
    }

    /** Returns a bit for each block that a deck of that length, or a room of that height, may take. */
    long[] fitting(int axis, int length) {
        return fitting[axis][(int) ((long) length * BUCKETS / (hold.side(axis) + 1))];
    }
}
