/** Solvers of {@code submodular-cover}. */
@NullMarked
package greedy.solver.setcover.submodular;

import org.jspecify.annotations.NullMarked;
