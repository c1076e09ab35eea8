/** The parts of the benchmark of rules. */
@NullMarked
package org.geostow.bench.rules;

import org.jspecify.annotations.NullMarked;
