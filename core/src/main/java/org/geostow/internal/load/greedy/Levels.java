package org.geostow.internal.load.greedy;

import java.util.ArrayList;
import java.util.List;
import org.geostow.internal.load.model.Stack;
import org.geostow.internal.load.model.Stowage;

/** The heights at which a box can stand, each with the extent and free area of the tops there. */
final class Levels {
    /** The floor, or all the tops at one height. */
    static final class Level {
        final int z;
        final int[] low = {Integer.MAX_VALUE, Integer.MAX_VALUE};
        final int[] high = {0, 0};
        long freeArea;

        Level(int z) {
            this.z = z;
        }

        private void add(int x1, int y1, int x2, int y2) {
            low[0] = Math.min(low[0], x1);
            low[1] = Math.min(low[1], y1);
            high[0] = Math.max(high[0], x2);
            high[1] = Math.max(high[1], y2);
            freeArea += (long) (x2 - x1) * (y2 - y1);
        }
    }

    private final List<Level> ascending = new ArrayList<>();

    Levels(Stowage load) {
        at(0).add(0, 0, load.hold.dx, load.hold.dy);
        for (int s = 0; s < load.size(); s++) {
            record(load, s);
        }
    }

    int size() {
        return ascending.size();
    }

    Level get(int index) {
        return ascending.get(index);
    }

    /** Takes note of a stack that was added to the load. */
    void record(Stowage load, int s) {
        Stack stack = load.stack(s);
        at(load.low(s, 2)).freeArea -= stack.turn.support * stack.nx * stack.ny;
        if (!stack.type.item.nothingOnTop()) {
            at(load.high(s, 2)).add(load.low(s, 0), load.low(s, 1), load.high(s, 0), load.high(s, 1));
        }
    }

    private Level at(int z) {
        int index = ascending.size();
        while (index > 0 && ascending.get(index - 1).z >= z) {
            index--;
        }
        if (index == ascending.size() || ascending.get(index).z != z) {
            ascending.add(index, new Level(z));
        }
        return ascending.get(index);
    }
}
