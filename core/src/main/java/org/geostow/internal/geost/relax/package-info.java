/** Reasoning beyond the sweep: the cumulative relaxation and chains of identical objects. */
@NullMarked
package org.geostow.internal.geost.relax;

import org.jspecify.annotations.NullMarked;
