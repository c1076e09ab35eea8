/** The solve command: model files in, JSON and SVG out. It loads nothing of Spark. */
@NullMarked
package org.geostow.internal.solve;

import org.jspecify.annotations.NullMarked;
