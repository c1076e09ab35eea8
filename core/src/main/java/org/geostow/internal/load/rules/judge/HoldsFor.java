package org.geostow.internal.load.rules.judge;

/** For which of the boxes under a cursor a condition holds. */
enum HoldsFor {
    NONE,
    UNSURE,
    ALL
}
