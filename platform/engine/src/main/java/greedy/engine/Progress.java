package greedy.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * The checked figures at one moment of a solve.
 *
 * @param seconds the time since the solver started
 * @param objective the best objective; empty before the first solution
 * @param bound the best bound; empty before the first witness
 */
public record Progress(double seconds, Optional<BigDecimal> objective, Optional<BigDecimal> bound) {
  private static final MathContext GAP_DIGITS = new MathContext(6, RoundingMode.UP);

  /** |objective - bound| / |objective|, rounded up; empty if one is missing or it is infinite. */
  public Optional<BigDecimal> gap() {
    if (objective.isEmpty() || bound.isEmpty()) {
      return Optional.empty();
    }
    BigDecimal distance = objective.get().subtract(bound.get()).abs();
    return distance.signum() == 0
        ? Optional.of(BigDecimal.ZERO)
        : objective
            .filter(value -> value.signum() != 0)
            .map(value -> distance.divide(value.abs(), GAP_DIGITS));
  }
}
