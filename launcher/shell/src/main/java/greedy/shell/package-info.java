/** The commands in Gogo. */
@NullMarked
package greedy.shell;

import org.jspecify.annotations.NullMarked;
