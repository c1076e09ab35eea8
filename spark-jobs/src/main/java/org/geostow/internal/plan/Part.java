package org.geostow.internal.plan;

import java.util.ArrayList;
import java.util.List;

/** What goes into one file of each table. The cut depends on the plans alone, so every cluster writes the same files. */
record Part(int number, List<Slice> slices) {
    /** A group's containers from first to last. The slice that begins at 1 also has the group's other rows. */
    record Slice(Receipt group, long first, long last) {}

    /** Cuts the groups, in their order, into at least one part; a giant group's containers span several. */
    static List<Part> cut(List<Receipt> groups, long rowsPerPart) {
        List<Part> parts = new ArrayList<>(List.of(new Part(0, new ArrayList<>())));
        long room = rowsPerPart;
        for (Receipt group : groups) {
            long slices = Math.max(1, Math.min(group.containers(), (group.rows() + rowsPerPart - 1) / rowsPerPart));
            for (long i = 0; i < slices; i++) {
                long rows = group.rows() / slices;
                if (rows > room && room < rowsPerPart) {
                    parts.add(new Part(parts.size(), new ArrayList<>()));
                    room = rowsPerPart;
                }
                room -= rows;
                parts.get(parts.size() - 1)
                        .slices()
                        .add(new Slice(
                                group, group.containers() * i / slices + 1, group.containers() * (i + 1) / slices));
            }
        }
        return parts;
    }
}
