/** What every job needs from Spark: Kryo for records, progress and timing. */
@NullMarked
package org.geostow.internal.spark;

import org.jspecify.annotations.NullMarked;
