package greedy.problems.unitscheduling;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.Weights;
import greedy.model.jobs.UnitJobs;
import greedy.problems.Outward;
import org.osgi.service.component.annotations.Component;

/**
 * The dual bound on unit jobs. For any prices p ≥ 0 on the first n slots, which are all that n jobs
 * need, no schedule earns more than {@code sum(p) + sum over jobs of max(0, weight - the least
 * price by its deadline)}.
 */
@Component
public final class SlotPrices implements Certificate<UnitJobs> {
  @Override
  public String id() {
    return "slot-prices";
  }

  @Override
  public String problem() {
    return UnitScheduling.ID;
  }

  @Override
  public String description() {
    return "Each slot has a price. No schedule earns more than all prices, plus what each job is worth above the cheapest slot by its deadline.";
  }

  @Override
  public Proof check(UnitJobs instance, Witness witness) {
    Weights weights = instance.jobs().weights();
    double[] prices = witness.multipliers("prices", weights.size());

    double bound = 0;
    double[] cheapestBy = new double[prices.length + 1];
    cheapestBy[0] = Double.POSITIVE_INFINITY;
    for (int slot = 1; slot <= prices.length; slot++) {
      bound = Outward.addUp(bound, prices[slot - 1]);
      cheapestBy[slot] = Math.min(cheapestBy[slot - 1], prices[slot - 1]);
    }

    for (int job = 0; job < weights.size(); job++) {
      double cheapest = cheapestBy[instance.lastSlot(job)];
      bound = Outward.addUp(bound, Outward.overload((double) weights.units(job), cheapest));
    }
    return new Bound(weights.upperBound(bound));
  }
}
