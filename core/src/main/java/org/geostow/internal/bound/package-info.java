/** Proven lower bounds on the number of containers. */
@NullMarked
package org.geostow.internal.bound;

import org.jspecify.annotations.NullMarked;
