/** The geost papers' tight benchmarks as models, and the other solvers that run them. */
@NullMarked
package org.geostow.bench.puzzles;

import org.jspecify.annotations.NullMarked;
