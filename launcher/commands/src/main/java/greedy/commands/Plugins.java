package greedy.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The bundles in the user's plugins folder, and the shipped solver bundles that they may replace.
 * Each change is saved in the folder and takes effect at once. A change that cannot be made throws
 * {@link greedy.api.BadInputException} with the cause.
 */
public interface Plugins {
  /** What has become of a bundle. */
  enum State {
    ACTIVE,
    STOPPED,
    /** Another version of it serves. */
    REPLACED,
    FAILED,
    REMOVED;

    /** The state as listings spell it. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A bundle, or a file that should have been one.
   *
   * @param name the symbolic name, or else the name of the file
   * @param version empty if the file is no bundle
   * @param state what has become of it
   * @param file empty for a shipped bundle
   * @param cause why it failed; otherwise empty
   */
  record Entry(String name, String version, State state, Optional<Path> file, String cause) {
    /** The name and version, as results give them. */
    public String bundle() {
      return (name + " " + version).strip();
    }

    /** What has become of it, in one line. */
    public String news() {
      return "plugin " + bundle() + (cause.isEmpty() ? " is " + state.id() : " failed: " + cause);
    }
  }

  /** Makes the running bundles match the folder, and returns the entries that this changed. */
  List<Entry> synchronize();

  /** All entries, by name. */
  List<Entry> list();

  /** Tries a bundle out and, if it works, keeps it in place of its other versions. */
  Entry add(Path jar);

  /** Deletes every jar with this symbolic name or file name. */
  void remove(String name);

  /** Keeps a bundle from running until it is started again. */
  void stop(String name);

  /** Undoes {@link #stop}. */
  void start(String name);
}
