/** The linear programming behind the planner's choice of patterns and the search for a lower bound. */
@NullMarked
package org.geostow.internal.lp;

import org.jspecify.annotations.NullMarked;
