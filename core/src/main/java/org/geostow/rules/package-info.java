/** Business rules in the geost rule language. */
@NullMarked
package org.geostow.rules;

import org.jspecify.annotations.NullMarked;
