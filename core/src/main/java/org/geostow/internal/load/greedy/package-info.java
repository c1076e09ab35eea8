/** Fills one container with the geost sweep, without search. */
@NullMarked
package org.geostow.internal.load.greedy;

import org.jspecify.annotations.NullMarked;
