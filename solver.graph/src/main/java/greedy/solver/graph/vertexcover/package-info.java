/** Solvers for vertex cover. */
@NullMarked
package greedy.solver.graph.vertexcover;

import org.jspecify.annotations.NullMarked;
