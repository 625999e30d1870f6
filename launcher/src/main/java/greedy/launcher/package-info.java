/** Starts Felix with the shipped bundles, and hands it the command line. */
@NullMarked
package greedy.launcher;

import org.jspecify.annotations.NullMarked;
