package greedy.testkit;

import greedy.engine.Request;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Tiny instances of one problem, and their true optima.
 *
 * @param <I> the problem's instance type
 */
@ConsumerType
public interface Oracle<I> {
  /** A request for a tiny instance in memory. Include the awkward ones: empty, zero, infeasible. */
  Request draw(Random random);

  /** The optimum by brute force, sharing no code with any solver; empty if there is no solution. */
  Optional<BigDecimal> optimum(I instance);
}
