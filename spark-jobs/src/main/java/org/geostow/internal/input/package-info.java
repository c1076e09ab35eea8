/** Reads the input tables through Hadoop file systems: small ones on the driver, large ones in Spark tasks. */
@NullMarked
package org.geostow.internal.input;

import org.jspecify.annotations.NullMarked;
