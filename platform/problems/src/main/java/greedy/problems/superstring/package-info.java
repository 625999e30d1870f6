/** Shortest superstring: the shortest text in which every input occurs. */
@NullMarked
package greedy.problems.superstring;

import org.jspecify.annotations.NullMarked;
