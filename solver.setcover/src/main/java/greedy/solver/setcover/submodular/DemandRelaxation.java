package greedy.solver.setcover.submodular;

import greedy.api.Witness;
import greedy.model.Rows;
import greedy.model.structure.IntList;
import greedy.model.submodular.Coverage;
import greedy.model.submodular.SubmodularInstance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The Lagrangian relaxation of coverage: meet the cheapest demand that reaches the target, and buy
 * the required sets and every other that costs less than its elements' prices. Only the sets of a
 * core are looked at.
 */
final class DemandRelaxation implements Relaxation {
  /** A set whose elements are priced at this much of its cost may soon be bought. */
  private static final double PROMISING = 0.4;

  private static final int STEPS_PER_ELEMENT = 12;

  private final SubmodularInstance instance;
  private final Coverage coverage;
  private final Rows members;
  private final int[] free;
  private final int[] required;

  /** The elements whose price may yet prove to be the level. */
  private final int[] rivals;

  private final IntList bought = new IntList();
  private int[] core = {};
  private long coreSize;

  DemandRelaxation(SubmodularInstance instance, Coverage coverage) {
    this.instance = instance;
    this.coverage = coverage;
    members = coverage.system().members();
    free = instance.freeItems();
    required = instance.required().toArray();
    rivals = new int[coverage.system().elementCount()];
  }

  /** Prices that share each element's cheapest set evenly among its members, up to the level. */
  @Override
  public double[] start() {
    double[] even = new double[coverage.system().elementCount()];
    double dearest =
        (double) Arrays.stream(free).mapToLong(instance.costs()::units).max().orElse(0);
    Arrays.fill(even, dearest);
    for (int set : free) {
      double share = cost(set) / members.size(set);
      for (int at = members.start(set); at < members.end(set); at++) {
        even[members.item(at)] = Math.min(even[members.item(at)], share);
      }
    }
    double level = level(even);
    return Arrays.stream(even).map(price -> Math.min(price, level)).toArray();
  }

  @Override
  public void focus(double[] prices, int[] staying) {
    var stays = new BitSet();
    IntStream.concat(Arrays.stream(core), Arrays.stream(staying)).forEach(stays::set);
    core =
        Arrays.stream(free)
            .filter(set -> stays.get(set) || worth(set, prices) >= PROMISING * cost(set))
            .toArray();
    coreSize =
        IntStream.concat(Arrays.stream(core), Arrays.stream(required))
            .mapToLong(set -> members.size(set) + 4)
            .sum();
  }

  @Override
  public int[] core() {
    return core;
  }

  @Override
  public IntList bought() {
    return bought;
  }

  @Override
  public Witness witness(double[] prices) {
    return Witness.of("demand-prices").with("prices", prices).with("level", level(prices));
  }

  @Override
  public long focusSteps() {
    return (long) members.totalSize() + members.count();
  }

  @Override
  public long evaluationSteps() {
    return coreSize + (long) STEPS_PER_ELEMENT * rivals.length;
  }

  /** The price of the dearest unit of demand that the target needs, by quickselect. */
  private double level(double[] prices) {
    Arrays.setAll(rivals, element -> element);
    var random = new SplittableRandom(0);
    long needed = instance.target();
    double level = 0;
    for (int count = rivals.length; count > 0 && needed > 0; ) {
      double pivot = prices[rivals[random.nextInt(count)]];
      long upToPivot = 0;
      for (int at = 0; at < count; at++) {
        upToPivot += prices[rivals[at]] <= pivot ? coverage.demand(rivals[at]) : 0;
      }
      boolean suffices = upToPivot >= needed;
      level = suffices ? pivot : level;
      needed -= suffices ? 0 : upToPivot;
      int kept = 0;
      for (int at = 0; at < count; at++) {
        rivals[kept] = rivals[at];
        kept += (suffices ? prices[rivals[at]] < pivot : prices[rivals[at]] > pivot) ? 1 : 0;
      }
      count = kept;
    }
    return level;
  }

  @Override
  public double evaluate(double[] prices, double[] slope) {
    double value = meetDemand(prices, slope);
    for (int set : required) {
      value += cost(set) - worth(set, prices);
      supply(set, slope);
    }
    bought.clear();
    for (int set : core) {
      double reduced = cost(set) - worth(set, prices);
      if (reduced < 0) {
        value += reduced;
        supply(set, slope);
        bought.add(set);
      }
    }
    return value;
  }

  /** Writes the demand met of each element, and returns its price. Ties at the level share. */
  private double meetDemand(double[] prices, double[] met) {
    double level = level(prices);
    long below = 0;
    long tied = 0;
    for (int element = 0; element < prices.length; element++) {
      below += prices[element] < level ? coverage.demand(element) : 0;
      tied += prices[element] == level ? coverage.demand(element) : 0;
    }
    double tiedShare = (double) (instance.target() - below) / Math.max(1, tied);
    double value = 0;
    for (int element = 0; element < prices.length; element++) {
      double share = prices[element] < level ? 1 : prices[element] == level ? tiedShare : 0;
      met[element] = share * coverage.demand(element);
      value += met[element] * prices[element];
    }
    return value;
  }

  private void supply(int set, double[] slope) {
    for (int at = members.start(set); at < members.end(set); at++) {
      slope[members.item(at)]--;
    }
  }

  private double worth(int set, double[] prices) {
    double worth = 0;
    for (int at = members.start(set), end = members.end(set); at < end; at++) {
      worth += prices[members.item(at)];
    }
    return worth;
  }

  private double cost(int set) {
    return (double) instance.costs().units(set);
  }
}
