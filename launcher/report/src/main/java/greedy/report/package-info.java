/** A result as one self-contained HTML page. */
@NullMarked
package greedy.report;

import org.jspecify.annotations.NullMarked;
