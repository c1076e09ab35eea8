/** Rules as a constraint of a geost model. */
@NullMarked
package org.geostow.internal.rules.model;

import org.jspecify.annotations.NullMarked;
