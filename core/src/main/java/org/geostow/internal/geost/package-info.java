/** The sweep and what is built on it. */
@NullMarked
package org.geostow.internal.geost;

import org.jspecify.annotations.NullMarked;
