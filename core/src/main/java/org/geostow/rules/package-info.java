/**
 * Business rules in the geost rule language. Read them with {@link Rules#parse}, then pass them to the planner in its
 * options, or add them to a geost model with {@link Rules#constraint}.
 */
@NullMarked
package org.geostow.rules;

import org.jspecify.annotations.NullMarked;
