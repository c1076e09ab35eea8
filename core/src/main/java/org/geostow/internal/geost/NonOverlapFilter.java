package org.geostow.internal.geost;

import org.geostow.geost.*;

public final class NonOverlapFilter implements Filter {
    public NonOverlapFilter(Scope scope, Domains domains) {}

    @Override
    public ForbiddenRegions regions(int object) {
        throw new UnsupportedOperationException();
    }
}
