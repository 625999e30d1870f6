/** Solvers for maximum cut. */
@NullMarked
package greedy.solver.graph.maxcut;

import org.jspecify.annotations.NullMarked;
