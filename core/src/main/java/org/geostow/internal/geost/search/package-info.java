/** Backtracking search, its strategies, and minimisation. */
@NullMarked
package org.geostow.internal.geost.search;

import org.jspecify.annotations.NullMarked;
