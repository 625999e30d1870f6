/** CSV and TSV: how columns are found, and the tables that any problem can attach. */
@NullMarked
package greedy.formats.table;

import org.jspecify.annotations.NullMarked;
