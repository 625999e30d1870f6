/** Readers of points and of tables of distances. */
@NullMarked
package greedy.formats.points;

import org.jspecify.annotations.NullMarked;
