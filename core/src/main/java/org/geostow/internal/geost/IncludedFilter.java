package org.geostow.internal.geost;

import org.geostow.geost.*;

public final class IncludedFilter implements Filter {
    public IncludedFilter(Region r, Model m) {}

    @Override
    public ForbiddenRegions regions(int object) {
        throw new UnsupportedOperationException();
    }
}
