/** Readers of graphs. */
@NullMarked
package greedy.formats.graphs;

import org.jspecify.annotations.NullMarked;
