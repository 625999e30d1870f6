/** Readers of strings: lines of text and biological sequences. */
@NullMarked
package greedy.formats.strings;

import org.jspecify.annotations.NullMarked;
