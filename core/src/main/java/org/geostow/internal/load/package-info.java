/** Plans one order from end to end, with the parts in the packages below. */
@NullMarked
package org.geostow.internal.load;

import org.jspecify.annotations.NullMarked;
