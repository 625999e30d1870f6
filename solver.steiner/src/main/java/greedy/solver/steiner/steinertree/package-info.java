/** Solvers of {@code steiner-tree}. */
@NullMarked
package greedy.solver.steiner.steinertree;

import org.jspecify.annotations.NullMarked;
