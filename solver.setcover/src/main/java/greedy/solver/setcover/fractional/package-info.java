/** Solvers of {@code fractional-set-cover}. */
@NullMarked
package greedy.solver.setcover.fractional;

import org.jspecify.annotations.NullMarked;
