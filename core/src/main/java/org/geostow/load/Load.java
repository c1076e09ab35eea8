package org.geostow.load;

import java.util.List;

/**
 * One or more containers that are loaded alike.
 *
 * @param container their type
 * @param placements the boxes of one container, in loading order
 * @param repeat how many containers are loaded this way
 */
public record Load(ContainerType container, List<Placement> placements, long repeat) {
    /** Copies the list, and refuses a repeat below 1. */
    public Load {
        placements = List.copyOf(placements);
        Values.require(repeat > 0, "repeat", "1 or more", repeat);
    }
}
