/** Solvers for the degree-bounded spanning tree. */
@NullMarked
package greedy.solver.steiner.degreeboundedtree;

import org.jspecify.annotations.NullMarked;
