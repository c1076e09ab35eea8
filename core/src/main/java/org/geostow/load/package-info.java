/**
 * Plans one order: how many containers, and where each box goes. Sizes are in mm and weights in kg.
 *
 * <p>Describe the cargo with {@link Item} and {@link OrderLine}, and put the lines and each {@link ContainerType} on
 * offer into an {@link Order}. {@link Planner} turns that into a {@link Plan}, and {@link Verifier} checks any plan.
 *
 * <p>The records are immutable, and throw {@link IllegalArgumentException} for a value out of range. They drop trailing
 * zeros from decimals, so that 1.50 equals 1.5.
 */
@NullMarked
package org.geostow.load;

import org.jspecify.annotations.NullMarked;
