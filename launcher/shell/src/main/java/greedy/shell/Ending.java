package greedy.shell;

/** Ends a statement early, since Gogo stops only at an exception. Its cause is already reported. */
final class Ending extends RuntimeException {
  private final int status;
  private final boolean leaving;

  private Ending(int status, boolean leaving) {
    super("exit status " + status, null, false, false);
    this.status = status;
    this.leaving = leaving;
  }

  /** Ends a script, but at the prompt only the statement. */
  static Ending failure(int status) {
    return new Ending(status, false);
  }

  /** Ends the shell too. */
  static Ending exit(int status) {
    return new Ending(status, true);
  }

  int status() {
    return status;
  }

  boolean isLeaving() {
    return leaving;
  }
}
