/** Solvers for the spanning tree. */
@NullMarked
package greedy.solver.steiner.spanningtree;

import org.jspecify.annotations.NullMarked;
