/** Solvers for jobs of one slot each. */
@NullMarked
package greedy.solver.scheduling.unitscheduling;

import org.jspecify.annotations.NullMarked;
