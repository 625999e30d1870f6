/** Files in and out. Shared with the platform's own bundles, and no part of its API. */
@NullMarked
package greedy.engine.io;

import org.jspecify.annotations.NullMarked;
