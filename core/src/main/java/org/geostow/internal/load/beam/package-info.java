/** Fills one container by a beam search over blocks of boxes. */
@NullMarked
package org.geostow.internal.load.beam;

import org.jspecify.annotations.NullMarked;
