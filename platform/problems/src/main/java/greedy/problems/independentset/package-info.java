/** Independent set: the most vertices with no edge between them. */
@NullMarked
package greedy.problems.independentset;

import org.jspecify.annotations.NullMarked;
