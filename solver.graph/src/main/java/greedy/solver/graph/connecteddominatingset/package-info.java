/** Solvers for connected dominating set. */
@NullMarked
package greedy.solver.graph.connecteddominatingset;

import org.jspecify.annotations.NullMarked;
