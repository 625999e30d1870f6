package greedy.model.submodular;

import greedy.model.Names;
import greedy.model.Weights;
import java.math.BigDecimal;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A value for each selection of some items, as a whole number of {@linkplain #unit units}. The
 * empty selection is worth 0, no item ever lowers the value, and no item adds more to a selection
 * than to a part of it. Bounds rest on these rules, and nothing can verify them. Must be immutable.
 */
@ConsumerType
public interface Utility {
  /** The names of the items. */
  Names items();

  /** The cost of each item, unless the user gives others; none negative. */
  default Weights costs() {
    return Weights.ones(items().size());
  }

  /** The size of one unit of value. */
  default BigDecimal unit() {
    return BigDecimal.ONE;
  }

  /** The value of all items together; at most {@link Weights#MOST_UNITS}. */
  long total();

  /** A new evaluation of the empty selection, which shares nothing that changes with any other. */
  Evaluation start();
}
