/** The plan job: split, balance, solve, join, write, publish. */
@NullMarked
package org.geostow.internal.plan;

import org.jspecify.annotations.NullMarked;
