/** Greedy mode: each object once, at its first free place. */
@NullMarked
package org.geostow.internal.geost.greedy;

import org.jspecify.annotations.NullMarked;
