/** Scheduling: the most valuable jobs that fit on identical machines. */
@NullMarked
package greedy.problems.scheduling;

import org.jspecify.annotations.NullMarked;
