/** Strong and weak scaling studies. */
@NullMarked
package org.geostow.internal.scaling;

import org.jspecify.annotations.NullMarked;
