package greedy.solver.setcover.fractional;

import greedy.model.Rows;
import greedy.model.sets.SetSystem;
import greedy.model.sets.Shares;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The linear programme on some of an instance's sets, numbered anew. They hold every element. */
final class Program {
  private final SetSystem system;
  private final int[] origins;
  private final Rows members;
  private final double[] costs;

  private Program(SetSystem system, int[] origins, Rows members) {
    this.system = system;
    this.origins = origins;
    this.members = members;
    costs = Arrays.stream(origins).mapToDouble(set -> (double) system.costs().units(set)).toArray();
  }

  /**
   * Leaves out each set that costs more than the cheapest sets of its elements together. It is
   * never needed, and prices that fit those sets fit it too.
   */
  static Program of(SetSystem system) {
    var all =
        new Program(system, IntStream.range(0, system.setCount()).toArray(), system.members());
    Rows members = all.members;
    double[] cheapest = new double[system.elementCount()];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    for (int set = 0; set < all.setCount(); set++) {
      for (int at = members.start(set); at < members.end(set); at++) {
        cheapest[members.item(at)] = Math.min(cheapest[members.item(at)], all.cost(set));
      }
    }
    return all.restrictedTo(
        IntStream.range(0, all.setCount())
            .filter(set -> all.cost(set) <= all.worth(set, cheapest))
            .toArray());
  }

  /** Only these sets, which must be ascending. */
  Program restrictedTo(int[] sets) {
    if (sets.length == setCount()) {
      return this;
    }
    var rows = new Rows.Builder();
    for (int set : sets) {
      for (int at = members.start(set); at < members.end(set); at++) {
        rows.add(members.item(at));
      }
      rows.endRow();
    }
    return new Program(
        system, Arrays.stream(sets).map(set -> origins[set]).toArray(), rows.build());
  }

  int setCount() {
    return origins.length;
  }

  int elementCount() {
    return system.elementCount();
  }

  /** The steps in one pass. */
  long size() {
    return (long) members.totalSize() + setCount() + elementCount();
  }

  Rows members() {
    return members;
  }

  double cost(int set) {
    return costs[set];
  }

  /** The prices of a set's elements together. */
  double worth(int set, double[] prices) {
    double worth = 0;
    for (int at = members.start(set), end = members.end(set); at < end; at++) {
      worth += prices[members.item(at)];
    }
    return worth;
  }

  /** The cost, in units, of so many parts of each set. */
  double costOf(long[] parts) {
    return IntStream.range(0, parts.length).mapToDouble(set -> costs[set] * parts[set]).sum()
        / Shares.WHOLE;
  }

  /** So many parts of each set, as shares of the instance's sets. */
  Shares sharesOf(long[] parts) {
    long[] all = new long[system.setCount()];
    IntStream.range(0, parts.length).forEach(set -> all[origins[set]] = parts[set]);
    return Shares.ofParts(all);
  }
}
