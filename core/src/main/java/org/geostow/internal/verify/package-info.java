/** The checks of a valid plan, in exact arithmetic. They share no geometry with the solvers. */
@NullMarked
package org.geostow.internal.verify;

import org.jspecify.annotations.NullMarked;
