/** Solvers of {@code node-steiner-tree}. */
@NullMarked
package greedy.solver.steiner.nodesteinertree;

import org.jspecify.annotations.NullMarked;
