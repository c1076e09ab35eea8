/** Seeded order books, for trials and scaling studies. */
@NullMarked
package org.geostow.internal.generate;

import org.jspecify.annotations.NullMarked;
