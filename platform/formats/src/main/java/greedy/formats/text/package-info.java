/** What the readers of blank-separated text share. */
@NullMarked
package greedy.formats.text;

import org.jspecify.annotations.NullMarked;
