/** Submodular cover: the cheapest items whose value, with diminishing returns, reaches a target. */
@NullMarked
package greedy.problems.submodular;

import org.jspecify.annotations.NullMarked;
