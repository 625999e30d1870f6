/** Solvers of {@code superstring}. */
@NullMarked
package greedy.solver.setcover.superstring;

import org.jspecify.annotations.NullMarked;
