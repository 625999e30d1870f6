/** Solvers for maximum-weight b-matching. */
@NullMarked
package greedy.solver.graph.bmatching;

import org.jspecify.annotations.NullMarked;
