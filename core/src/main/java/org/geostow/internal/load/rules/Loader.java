package org.geostow.internal.load.rules;

import java.util.List;
import org.geostow.geost.Region;
import org.geostow.internal.load.finish.Stevedore;
import org.geostow.internal.load.greedy.GreedyFiller;
import org.geostow.internal.load.model.BoxType;
import org.geostow.internal.load.model.Limit;
import org.geostow.internal.load.model.Problem;
import org.geostow.internal.load.model.Stack;
import org.geostow.internal.load.model.Stowage;

/** Adds chosen boxes to a load with the greedy sweep, under the built-in limits and whichever others are given. */
final class Loader implements Limit {
    private static final int MOST_WALLS = 32;

    private final Problem problem;
    private final GreedyFiller greedy;
    private Limit[] limits = {};

    Loader(Problem problem) {
        this.problem = problem;
        greedy = new GreedyFiller(problem, problem.holds.stream().map(hold -> new Stevedore(hold, this, null, true)).toList(), false);
    }

    /** Returns what is left of a stock that a load was taken from. */
    static long[] left(long[] stock, Stowage load) {
        long[] left = stock.clone();
        for (int s = 0; s < load.size(); s++) {
            left[load.stack(s).type.index] -= load.stack(s).count;
        }
        return left;
    }

    /** Returns a stock of that many boxes of a type, or of its whole bundle. */
    long[] lot(BoxType type, long boxes) {
        long[] lot = new long[problem.types.size()];
        problem.company(type).forEach(member -> lot[member.index] = type.bundle == BoxType.LOOSE ? boxes : member.quantity);
        return lot;
    }

    /** Returns the part of a stock that is of those types or in their bundles. */
    long[] only(List<BoxType> types, long[] stock) {
        long[] part = new long[stock.length];
        types.forEach(type -> problem.company(type).forEach(member -> part[member.index] = stock[member.index]));
        return part;
    }

    /** Returns the load with as many of the boxes as find a place. */
    Stowage add(Stowage load, long[] boxes, Limit... further) {
        limits = further;
        return greedy.load(load, boxes, Integer.MAX_VALUE);
    }

    /** Does as {@link #add}, but builds up to the roof before it goes on towards the door. */
    Stowage addFromFront(Stowage load, long[] boxes, Limit further) {
        int length = load.hold.dx;
        int reached = 0;
        for (int s = 0; s < load.size(); s++) {
            reached = Math.max(reached, load.high(s, 0));
        }
        long[] left = boxes.clone();
        long[] before = left(boxes, load);
        Stowage grown = load;
        for (long fence = reached; ; fence += length / MOST_WALLS + 1) {
            grown = add(grown, left, endingBy((int) Math.min(length, fence)), further);
            long[] after = left(boxes, grown);
            boolean done = true;
            for (int type = 0; type < left.length; type++) {
                left[type] = boxes[type] - (before[type] - after[type]);
                done &= left[type] == 0;
            }
            if (done || fence >= length) {
                return grown;
            }
        }
    }

    private static Limit endingBy(int fence) {
        return (load, stack, origin, region) -> {
            region.everywhere().set(0, fence - stack.dx + 1, Region.MAX);
            return origin[0] + stack.dx > fence;
        };
    }

    /**
     * A limit that keeps boxes in line with a wall or a placed stack. "Beside" is first met where two boxes share a
     * sliver, and a box put there would waste the room around it.
     */
    static boolean isOutOfLine(Stowage load, Stack stack, int[] origin, Region region) {
        for (int axis = 0; axis < 2; axis++) {
            int at = origin[axis];
            int next = at == 0 ? 0 : load.hold.side(axis) - stack.side(axis);
            for (int s = 0; s < load.size(); s++) {
                int edge = load.low(s, axis) - stack.side(axis);
                if (edge < at) {
                    int side = load.stack(s).turn.side(axis);
                    edge = load.low(s, axis) + Math.max(0, (at - load.low(s, axis) + side - 1) / side) * side;
                }
                next = edge <= load.high(s, axis) ? Math.min(next, edge) : next;
            }
            if (next > at) {
                region.everywhere().set(axis, at, next - 1);
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean forbids(Stowage load, Stack stack, int[] origin, Region region) {
        for (Limit limit : limits) {
            if (limit.forbids(load, stack, origin, region)) {
                return true;
            }
        }
        return false;
    }
}
