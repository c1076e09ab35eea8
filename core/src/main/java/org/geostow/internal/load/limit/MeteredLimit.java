package org.geostow.internal.load.limit;

import org.geostow.internal.load.model.Limit;

/** A limit whose cost cannot be foreseen, and which therefore counts its own work. */
public interface MeteredLimit extends Limit {
    /** Returns the units of work done since the last call. */
    long takeWork();
}
