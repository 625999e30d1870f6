package greedy.commands;

import java.nio.file.Path;

/** Runs lines of commands. Its bundle is installed only for the commands that need it. */
public interface Shell {
  /** Reads commands from the terminal or standard input, and returns the exit status. */
  int interact(Console console);

  /** Runs a script up to its first error, and returns the exit status of its last command. */
  int run(Console console, Path script);
}
