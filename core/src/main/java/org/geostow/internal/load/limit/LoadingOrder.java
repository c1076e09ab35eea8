package org.geostow.internal.load.limit;

import org.geostow.geost.Region;
import org.geostow.internal.load.model.Limit;
import org.geostow.internal.load.model.Stack;
import org.geostow.internal.load.model.Stowage;

/**
 * The stacks can be loaded in some order: each after those under it, those between it and the front wall, and those of
 * later stops. Stacks may be planned in any order, as long as these three relations form no cycle.
 */
public final class LoadingOrder implements Limit {
    private int[] queue = new int[16];

    LoadingOrder() {}

    /** Tells whether the first stack must be loaded before the second. */
    public static boolean precedes(Stowage load, int first, int second) {
        int x = load.shared(first, 0, load.low(second, 0), load.high(second, 0));
        int y = load.shared(first, 1, load.low(second, 1), load.high(second, 1));
        int z = load.shared(first, 2, load.low(second, 2), load.high(second, 2));
        // Sign bits, not branches: this is the innermost loop of the cycle test.
        int under = -x & (load.low(first, 2) - load.low(second, 2));
        int inFront = -z & (load.low(first, 0) - load.low(second, 0));
        return (-y & (under | inFront)) < 0 || (load.hold.problem.hasStops && isLater(load.stack(first), load.stack(second)));
    }

    /** Tells whether the first stack is somewhere under the second. */
    public static boolean isUnder(Stowage load, int first, int second) {
        return load.high(first, 2) <= load.low(second, 2)
                && load.covers(
                        first, load.low(second, 0), load.low(second, 1), load.high(second, 0), load.high(second, 1));
    }

    /** Tells whether the second stack would bar the first one's way from the door, or is unloaded earlier. */
    public static boolean isBefore(Stowage load, int first, int second) {
        return (load.high(first, 0) <= load.low(second, 0)
                        && load.shared(first, 1, load.low(second, 1), load.high(second, 1)) > 0
                        && load.shared(first, 2, load.low(second, 2), load.high(second, 2)) > 0)
                || isLater(load.stack(first), load.stack(second));
    }

    private static boolean isLater(Stack first, Stack second) {
        return first.type.stop > second.type.stop && second.type.stop > 0;
    }

    @Override
    public boolean forbids(Stowage load, Stack stack, int[] origin, Region region) {
        int size = load.size();
        if (queue.length < size) {
            queue = new int[2 * size];
        }
        // The queue holds the stacks that must follow the new one, then all the others.
        boolean stops = load.hold.problem.hasStops;
        int followers = 0;
        int others = size;
        for (int s = 0; s < size; s++) {
            int side = side(load, s, stack, origin);
            if (stops && ((side > 0 && isLater(load.stack(s), stack)) || (side < 0 && isLater(stack, load.stack(s))))) {
                Limits.overlapping(load, s, stack, region);
                int axis = Math.abs(side) - 1;
                region.set(axis, side > 0 ? Region.MIN : load.low(s, axis), side > 0 ? load.low(s, axis) : Region.MAX);
                return true;
            }
            queue[side > 0 || (stops && isLater(stack, load.stack(s))) ? followers++ : --others] = s;
        }
        for (int next = 0; next < followers; next++) {
            for (int i = followers; i < size; i++) {
                int s = queue[i];
                if (precedes(load, queue[next], s)) {
                    if (side(load, s, stack, origin) < 0 || isLater(load.stack(s), stack)) {
                        Limits.nearby(stack, origin, region);
                        return true;
                    }
                    queue[i] = queue[followers];
                    queue[followers++] = s;
                }
            }
        }
        return false;
    }

    /** Returns 1 if a stack is door-side of the new one and 3 if above it; the negatives for the opposite; else 0. */
    private static int side(Stowage load, int s, Stack stack, int[] origin) {
        if (load.shared(s, 1, origin[1], origin[1] + stack.dy) <= 0) {
            return 0;
        }
        if (load.shared(s, 0, origin[0], origin[0] + stack.dx) > 0) {
            return load.low(s, 2) > origin[2] ? 3 : -3;
        }
        if (load.shared(s, 2, origin[2], origin[2] + stack.dz) > 0) {
            return load.low(s, 0) > origin[0] ? 1 : -1;
        }
        return 0;
    }
}
