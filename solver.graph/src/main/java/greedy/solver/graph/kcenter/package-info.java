/** Solvers for k-center. */
@NullMarked
package greedy.solver.graph.kcenter;

import org.jspecify.annotations.NullMarked;
