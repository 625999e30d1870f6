/** Vertex cover: the cheapest vertices that touch every edge. */
@NullMarked
package greedy.problems.vertexcover;

import org.jspecify.annotations.NullMarked;
