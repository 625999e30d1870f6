/** Degree-bounded tree: the lightest spanning tree with few edges at each vertex. */
@NullMarked
package greedy.problems.degreeboundedtree;

import org.jspecify.annotations.NullMarked;
