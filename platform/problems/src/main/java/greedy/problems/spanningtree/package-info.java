/** Spanning tree: the lightest or heaviest edges that connect all that can be connected. */
@NullMarked
package greedy.problems.spanningtree;

import org.jspecify.annotations.NullMarked;
