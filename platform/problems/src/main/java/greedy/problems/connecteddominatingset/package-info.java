/** Connected dominating set: the fewest connected vertices that hold or neighbour every vertex. */
@NullMarked
package greedy.problems.connecteddominatingset;

import org.jspecify.annotations.NullMarked;
