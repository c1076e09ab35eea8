/** Files, locks and whole-or-nothing folders on any Hadoop file system. */
@NullMarked
package org.geostow.internal.store;

import org.jspecify.annotations.NullMarked;
