package greedy.api;

/** A file or an option is at fault. The message is one line, written for the user. */
public final class BadInputException extends RuntimeException {
  private final long line;

  /** A fault that belongs to no line of a file. */
  public BadInputException(String message) {
    super(message);
    this.line = 0;
  }

  /** A fault at a line of a file, counted from 1. */
  public BadInputException(String file, long line, String cause) {
    super(file + ", line " + line + ": " + cause);
    this.line = line;
  }

  /**
   * A name that is not known. The message suggests the nearest one that is.
   *
   * @param fault such as "there is no solver"; the name follows it
   */
  public static BadInputException unknown(String fault, String name, Iterable<String> known) {
    String hint =
        Spelling.nearest(name, known).map(near -> "; did you mean '" + near + "'?").orElse("");
    return new BadInputException(fault + " '" + name + "'" + hint);
  }

  /** The line at fault, or 0. */
  public long line() {
    return line;
  }
}
