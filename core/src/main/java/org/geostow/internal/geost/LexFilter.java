package org.geostow.internal.geost;

import org.geostow.geost.*;

public final class LexFilter implements Filter {
    public LexFilter(Scope scope, Domains domains) {}

    @Override
    public ForbiddenRegions regions(int object) {
        throw new UnsupportedOperationException();
    }
}
