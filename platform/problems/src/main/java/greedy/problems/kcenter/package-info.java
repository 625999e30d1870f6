/** k-center: at most k centers, so that the point farthest from them all is as near as can be. */
@NullMarked
package greedy.problems.kcenter;

import org.jspecify.annotations.NullMarked;
