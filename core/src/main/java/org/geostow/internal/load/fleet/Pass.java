package org.geostow.internal.load.fleet;

import org.geostow.internal.load.model.Filler;
import org.geostow.internal.load.model.Manifest;

/** One go through a stock, container by container. */
@FunctionalInterface
public interface Pass {
    /** Loads the stock with that filler; see {@link Sequential#load}. */
    Manifest load(Filler filler, long[] stock, long mostContainers, boolean byCost);
}
