/**
 * Search methods that several problems use. This is no bundle: each solver bundle carries a private
 * copy, so nothing here is API.
 */
@NullMarked
package greedy.search;

import org.jspecify.annotations.NullMarked;
