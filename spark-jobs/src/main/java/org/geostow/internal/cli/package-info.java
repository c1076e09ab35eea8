/** The command line. */
@NullMarked
package org.geostow.internal.cli;

import org.jspecify.annotations.NullMarked;
