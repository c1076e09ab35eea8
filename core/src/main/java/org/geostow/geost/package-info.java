/** The geost constraint: objects made of boxes, placed in k dimensions. */
@NullMarked
package org.geostow.geost;

import org.jspecify.annotations.NullMarked;
