/** The commands, which serve the command line and the shell alike. No part of the Java API. */
@NullMarked
package greedy.commands;

import org.jspecify.annotations.NullMarked;
