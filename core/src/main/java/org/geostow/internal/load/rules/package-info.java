/** Brings the user's rules into the planners. */
@NullMarked
package org.geostow.internal.load.rules;

import org.jspecify.annotations.NullMarked;
