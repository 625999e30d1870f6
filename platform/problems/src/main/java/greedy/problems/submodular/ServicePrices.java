package greedy.problems.submodular;

import greedy.api.Certificate;
import greedy.api.RejectedException;
import greedy.api.Witness;
import greedy.model.Weights;
import greedy.model.submodular.Closeness;
import greedy.model.submodular.SubmodularInstance;
import greedy.problems.Outward;
import java.math.BigDecimal;
import org.osgi.service.component.annotations.Component;

/**
 * The Lagrangian bound for facility location. Let d(p, j) be how far the closeness of p and j is
 * from full. To their nearest picks, the d add up to at most the slack, which is the total less the
 * target. Take any prices y ≥ 0 on the points and a toll λ ≥ 0 on d, and let j earn {@code sum over
 * p of max(0, y(p) - λ d(p, j))}. The picks then earn at least {@code sum over p of min(y(p), λ
 * full) - λ slack}. They cost that much, plus {@code cost(j) - earnings(j)} for each, which at
 * worst is counted for the required points and wherever else it is negative.
 */
@Component
public final class ServicePrices implements Certificate<SubmodularInstance> {
  @Override
  public String id() {
    return "service-prices";
  }

  @Override
  public String problem() {
    return SubmodularCover.ID;
  }

  @Override
  public String description() {
    return "Each point pays a price to be represented, and any solution must cost all prices, less a toll on the distance that the target allows and whatever a point would earn above its cost.";
  }

  @Override
  public Proof check(SubmodularInstance instance, Witness witness) {
    if (!(instance.utility() instanceof Closeness closeness)) {
      throw new RejectedException("prices on points prove nothing unless the value is closeness");
    }
    double[] prices = witness.multipliers("prices", closeness.space().size());
    double toll = witness.multiplier("toll");
    double bound = -Outward.multiplyUp(toll, (double) (closeness.total() - instance.target()));
    double fullToll = Outward.multiplyDown(toll, (double) Closeness.FULL);
    for (double price : prices) {
      bound = Outward.addDown(bound, Math.min(price, fullToll));
    }
    Weights costs = instance.costs();
    for (int item : instance.required().toArray()) {
      double earnings = earnings(closeness, item, prices, toll);
      bound = Outward.addDown(bound, Outward.subtractDown((double) costs.units(item), earnings));
    }
    for (int item : instance.freeItems()) {
      double earnings = earnings(closeness, item, prices, toll);
      bound = Outward.subtractDown(bound, Outward.overload(earnings, (double) costs.units(item)));
    }
    return new Bound(costs.lowerBound(bound).max(BigDecimal.ZERO));
  }

  private static double earnings(Closeness closeness, int item, double[] prices, double toll) {
    double earnings = 0;
    for (int point = 0; point < prices.length; point++) {
      long gap = Closeness.FULL - closeness.at(closeness.space().separation(item, point));
      double paid = Outward.overload(prices[point], Outward.multiplyDown(toll, (double) gap));
      earnings = paid == 0 ? earnings : Outward.addUp(earnings, paid);
    }
    return earnings;
  }
}
