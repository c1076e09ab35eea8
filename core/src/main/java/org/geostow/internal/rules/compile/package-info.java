/** From the syntax tree to the core fragment, and from there to forbidden regions. */
@NullMarked
package org.geostow.internal.rules.compile;

import org.jspecify.annotations.NullMarked;
