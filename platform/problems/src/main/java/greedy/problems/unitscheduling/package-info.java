/** Unit scheduling: the most valuable jobs of one slot each that meet their deadlines. */
@NullMarked
package greedy.problems.unitscheduling;

import org.jspecify.annotations.NullMarked;
