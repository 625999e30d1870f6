/** The solvers of this bundle, in a package for each problem. */
@NullMarked
package greedy.solver.scheduling;

import org.jspecify.annotations.NullMarked;
