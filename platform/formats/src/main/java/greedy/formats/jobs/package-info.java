/** Tables of jobs, and the spellings of times and durations in them. */
@NullMarked
package greedy.formats.jobs;

import org.jspecify.annotations.NullMarked;
