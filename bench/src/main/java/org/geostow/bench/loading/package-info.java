/** The parts of the loading benchmark. */
@NullMarked
package org.geostow.bench.loading;

import org.jspecify.annotations.NullMarked;
