/** The models and the peer of the Scale benchmark. */
@NullMarked
package org.geostow.bench.scale;

import org.jspecify.annotations.NullMarked;
