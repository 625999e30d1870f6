/** Maximum cut and its certificate. */
@NullMarked
package greedy.problems.maxcut;

import org.jspecify.annotations.NullMarked;
