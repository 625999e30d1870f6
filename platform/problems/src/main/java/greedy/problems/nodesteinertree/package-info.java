/** Node-weighted Steiner tree: the cheapest vertices that connect the terminals. */
@NullMarked
package greedy.problems.nodesteinertree;

import org.jspecify.annotations.NullMarked;
