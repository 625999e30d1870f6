package example.knapsack;

import greedy.api.Certificate;
import greedy.api.Witness;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.osgi.service.component.annotations.Component;

/**
 * For any price p ≥ 0 of a unit of weight, no packing is worth more than {@code p * capacity + sum
 * over the items that fit of max(0, value - p * weight)}. The arithmetic is exact.
 */
@Component
public final class CapacityPrice implements Certificate<Knapsack> {
  @Override
  public String id() {
    return "capacity-price";
  }

  @Override
  public String problem() {
    return KnapsackProblem.ID;
  }

  @Override
  public String description() {
    return "Put a price on weight. A packing is worth at most the price of the whole capacity, plus what each item is worth beyond the price of its weight.";
  }

  @Override
  public Proof check(Knapsack knapsack, Witness witness) {
    var price = new BigDecimal(witness.multiplier("price"));
    BigDecimal bound = price.multiply(BigDecimal.valueOf(knapsack.capacity()));
    for (Knapsack.Item item : knapsack.items()) {
      if (item.weight() <= knapsack.capacity()) {
        BigDecimal rent = price.multiply(BigDecimal.valueOf(item.weight()));
        bound = bound.add(BigDecimal.valueOf(item.value()).subtract(rent).max(BigDecimal.ZERO));
      }
    }
    // Values are whole, and so is the optimum.
    return new Bound(bound.setScale(0, RoundingMode.FLOOR));
  }
}
