/** Plans one order: how many containers, and where each box goes. Sizes are in mm and weights in kg. */
@NullMarked
package org.geostow.load;

import org.jspecify.annotations.NullMarked;
