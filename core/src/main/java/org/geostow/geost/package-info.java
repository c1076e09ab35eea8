/**
 * The geost constraint: objects made of boxes, placed in k dimensions and optionally in time.
 *
 * <p>A {@link Model} lists each {@link Shape}, each {@link GeostObject} and the constraints: {@link NonOverlapping},
 * {@link Included}, {@link LexChain} and {@link Distance}. A {@link Solver} answers with a {@link Result}. A value that
 * is out of range throws {@link IllegalArgumentException} when its part of the model is made.
 *
 * <p>{@link Filter}, {@link ForbiddenRegions}, {@link Domains} and {@link Region} are needed only to write a
 * {@link Constraint} of your own.
 */
@NullMarked
package org.geostow.geost;

import org.jspecify.annotations.NullMarked;
