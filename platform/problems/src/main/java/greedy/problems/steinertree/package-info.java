/** Steiner tree: the cheapest edges that connect the terminals. */
@NullMarked
package greedy.problems.steinertree;

import org.jspecify.annotations.NullMarked;
