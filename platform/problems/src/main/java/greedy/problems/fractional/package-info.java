/** Fractional set cover: the cheapest shares of sets that add up to 1 on every element. */
@NullMarked
package greedy.problems.fractional;

import org.jspecify.annotations.NullMarked;
