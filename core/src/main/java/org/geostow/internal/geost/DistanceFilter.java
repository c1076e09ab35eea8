package org.geostow.internal.geost;

import org.geostow.geost.*;

public final class DistanceFilter implements Filter {
    public DistanceFilter(Distance d, Domains domains) {}

    @Override
    public ForbiddenRegions regions(int object) {
        throw new UnsupportedOperationException();
    }
}
