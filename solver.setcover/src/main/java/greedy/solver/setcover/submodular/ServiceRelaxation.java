package greedy.solver.setcover.submodular;

import greedy.api.Witness;
import greedy.model.structure.IntList;
import greedy.model.submodular.Closeness;
import greedy.model.submodular.SubmodularInstance;
import java.util.Arrays;

/**
 * The Lagrangian relaxation of facility location. There is a multiplier for the price of each
 * point, and a last one for the toll on distance, scaled to weigh about as much as all prices
 * together.
 */
final class ServiceRelaxation implements Relaxation {
  private final SubmodularInstance instance;
  private final Closeness closeness;
  private final int count;
  private final int[] free;
  private final double slack;
  private final double tollScale;
  private final long knownCost;
  private final IntList bought = new IntList();

  /** For each point, a separation from which on it pays nothing. This spares most roots. */
  private final double[] horizons;

  /** The points that pay the item last looked at, and how far each is from full closeness. */
  private final IntList payers = new IntList();

  private final IntList gaps = new IntList();

  ServiceRelaxation(SubmodularInstance instance, Closeness closeness, long knownCost) {
    this.instance = instance;
    this.closeness = closeness;
    this.knownCost = knownCost;
    count = closeness.space().size();
    free = instance.freeItems();
    slack = (double) (closeness.total() - instance.target());
    tollScale = Math.sqrt(count) / Math.max(slack, count);
    horizons = new double[count];
  }

  /** Prices that would pay for the known solution twice, and a toll that takes half of it back. */
  @Override
  public double[] start() {
    double[] start = new double[count + 1];
    Arrays.fill(start, 2.0 * knownCost / count);
    start[count] = knownCost / Math.sqrt(count);
    return start;
  }

  @Override
  public void focus(double[] multipliers, int[] staying) {
    // The core holds every free item.
  }

  @Override
  public int[] core() {
    return free;
  }

  @Override
  public IntList bought() {
    return bought;
  }

  @Override
  public Witness witness(double[] multipliers) {
    return Witness.of("service-prices")
        .with("prices", Arrays.copyOf(multipliers, count))
        .with("toll", multipliers[count] * tollScale);
  }

  @Override
  public long focusSteps() {
    return evaluationSteps();
  }

  @Override
  public long evaluationSteps() {
    return (long) count * count * closeness.stepsPerPair();
  }

  @Override
  public double evaluate(double[] multipliers, double[] slope) {
    double toll = multipliers[count] * tollScale;
    double value = -toll * slack;
    slope[count] = -slack;
    for (int point = 0; point < count; point++) {
      boolean isServed = multipliers[point] <= toll * Closeness.FULL;
      value += isServed ? multipliers[point] : toll * Closeness.FULL;
      slope[point] = isServed ? 1 : 0;
      slope[count] += isServed ? 0 : Closeness.FULL;
    }
    Arrays.fill(horizons, Double.POSITIVE_INFINITY);
    for (int item : instance.required().toArray()) {
      value += reducedCost(item, multipliers, toll);
      serve(slope);
    }
    bought.clear();
    for (int item : free) {
      double reduced = reducedCost(item, multipliers, toll);
      if (reduced < 0) {
        value += reduced;
        serve(slope);
        bought.add(item);
      }
    }
    slope[count] *= tollScale;
    return value;
  }

  private double reducedCost(int item, double[] prices, double toll) {
    payers.clear();
    gaps.clear();
    double reduced = (double) instance.costs().units(item);
    for (int point = 0; point < count; point++) {
      double separation = closeness.space().separation(item, point);
      if (separation < horizons[point]) {
        int gap = (int) (Closeness.FULL - closeness.at(separation));
        if (prices[point] > toll * gap) {
          reduced -= prices[point] - toll * gap;
          payers.add(point);
          gaps.add(gap);
        } else {
          horizons[point] = separation;
        }
      }
    }
    return reduced;
  }

  private void serve(double[] slope) {
    for (int at = 0; at < payers.size(); at++) {
      slope[payers.get(at)]--;
      slope[count] += gaps.get(at);
    }
  }
}
