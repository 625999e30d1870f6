package greedy.api;

/** A solution, a witness or a saved result does not hold. The message says why in one line. */
public final class RejectedException extends RuntimeException {
  /** Takes the reason, in the user's names. */
  public RejectedException(String reason) {
    super(reason);
  }
}
