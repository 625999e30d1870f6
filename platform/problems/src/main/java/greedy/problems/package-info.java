/** What the problems share: sound arithmetic, and the posing and checking of common parts. */
@NullMarked
package greedy.problems;

import org.jspecify.annotations.NullMarked;
