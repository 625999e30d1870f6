package greedy.model.submodular;

import greedy.model.Names;
import greedy.model.Rows;
import greedy.model.Weights;
import greedy.model.sets.SetSystem;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Counts each element once for every selected set that holds it, up to its demand. Immutable. */
public final class Coverage implements Utility {
  private final SetSystem system;
  private final int[] demands;
  private final long total;

  /**
   * Takes each element's demand, and lowers it to the number of sets that hold the element.
   *
   * @throws IllegalArgumentException if a demand is negative
   */
  public Coverage(SetSystem system, IntUnaryOperator demandOf) {
    this.system = system;
    Rows holders = system.holders();
    demands = new int[system.elementCount()];
    Arrays.setAll(
        demands, element -> Math.min(demandOf.applyAsInt(element), holders.size(element)));
    if (Arrays.stream(demands).anyMatch(demand -> demand < 0)) {
      throw new IllegalArgumentException("a demand is negative");
    }
    total = Arrays.stream(demands).asLongStream().sum();
  }

  /** The sets, which are the items. */
  public SetSystem system() {
    return system;
  }

  /** How many times an element counts. */
  public int demand(int element) {
    return demands[element];
  }

  @Override
  public Names items() {
    return system.sets();
  }

  @Override
  public Weights costs() {
    return system.costs();
  }

  @Override
  public long total() {
    return total;
  }

  @Override
  public Evaluation start() {
    return new Tally();
  }

  /**
   * Keeps every gain up to date, so that asking for that of a huge set again and again is cheap.
   */
  private final class Tally implements Evaluation {
    private final Rows members = system.members();
    private final Rows holders = system.holders();

    /** Each element's demand less its selected sets. */
    private final int[] needs = demands.clone();

    /** How many elements in need each set holds. */
    private final int[] gains = new int[system.setCount()];

    private long value;
    private long work;

    Tally() {
      Arrays.setAll(gains, members::size);
      for (int element = 0; element < needs.length; element++) {
        if (needs[element] == 0) {
          changeGains(element, -1);
        }
      }
    }

    @Override
    public long value() {
      return value;
    }

    @Override
    public long gain(int set) {
      return gains[set];
    }

    @Override
    public void add(int set) {
      value += gains[set];
      for (int at = members.start(set); at < members.end(set); at++) {
        if (--needs[members.item(at)] == 0) {
          changeGains(members.item(at), -1);
        }
      }
      work += members.size(set);
    }

    @Override
    public void remove(int set) {
      for (int at = members.start(set); at < members.end(set); at++) {
        if (needs[members.item(at)]++ == 0) {
          changeGains(members.item(at), 1);
        }
      }
      value -= gains[set];
      work += members.size(set);
    }

    @Override
    public long loss(int set) {
      int loss = 0;
      for (int at = members.start(set); at < members.end(set); at++) {
        loss += needs[members.item(at)] >= 0 ? 1 : 0;
      }
      work += members.size(set);
      return loss;
    }

    @Override
    public long work() {
      return work;
    }

    private void changeGains(int element, int change) {
      for (int at = holders.start(element); at < holders.end(element); at++) {
        gains[holders.item(at)] += change;
      }
      work += holders.size(element);
    }
  }
}
