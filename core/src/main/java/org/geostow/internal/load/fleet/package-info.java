/** Shares an order's boxes among containers. */
@NullMarked
package org.geostow.internal.load.fleet;

import org.jspecify.annotations.NullMarked;
