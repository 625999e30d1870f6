/** Set cover: the cheapest sets that together hold every element. */
@NullMarked
package greedy.problems.setcover;

import org.jspecify.annotations.NullMarked;
