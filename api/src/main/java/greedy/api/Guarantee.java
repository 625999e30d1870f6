package greedy.api;

import static java.util.Objects.requireNonNull;

/**
 * A solver's claim about its worst case. It is shown as a claim; only bounds are checked.
 *
 * @param ratio the objective is at most this times the optimum when minimising, and at least this
 *     times the optimum when maximising
 * @param statement the claim as a phrase, such as "at most twice the optimum"
 */
public record Guarantee(double ratio, String statement) {
  /** Refuses a ratio that is negative or not finite. */
  public Guarantee {
    if (!Double.isFinite(ratio) || ratio < 0) {
      throw new IllegalArgumentException("a guarantee cannot have the ratio " + ratio);
    }
    requireNonNull(statement);
  }
}
