/** Readers of set systems. */
@NullMarked
package greedy.formats.sets;

import org.jspecify.annotations.NullMarked;
