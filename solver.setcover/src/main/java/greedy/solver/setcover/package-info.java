/** Solvers of {@code set-cover}. */
@NullMarked
package greedy.solver.setcover;

import org.jspecify.annotations.NullMarked;
