/** Maximum-weight b-matching and its certificate. */
@NullMarked
package greedy.problems.bmatching;

import org.jspecify.annotations.NullMarked;
