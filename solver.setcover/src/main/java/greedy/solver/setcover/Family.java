package greedy.solver.setcover;

import greedy.model.Rows;
import greedy.model.sets.SetSystem;
import greedy.model.structure.IntList;
import greedy.model.structure.Order;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Some of an instance's sets over some of its elements, both numbered anew: what a phase works on.
 *
 * @param members the elements of each set
 * @param holders the sets of each element
 * @param costs the cost of each set, in units
 * @param origins each set's index in the instance
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are shared for speed, and never written.
record Family(Rows members, Rows holders, long[] costs, int[] origins) {
  static Family of(SetSystem system) {
    return new Family(
        system.members(),
        system.holders(),
        system.costs().toUnits(),
        IntStream.range(0, system.setCount()).toArray());
  }

  int setCount() {
    return members.count();
  }

  int elementCount() {
    return holders.count();
  }

  /** The steps in one pass over the family. */
  long size() {
    return (long) members.totalSize() + setCount() + elementCount();
  }

  long costOf(int[] sets) {
    return Arrays.stream(sets).mapToLong(set -> costs[set]).sum();
  }

  /** The indices of these sets in the instance. */
  int[] originsOf(int[] sets) {
    return Arrays.stream(sets).map(set -> origins[set]).toArray();
  }

  /** The indices here of those of the instance's sets that this family has. */
  int[] indicesOf(int[] instanceSets) {
    return Arrays.stream(instanceSets)
        .map(set -> Arrays.binarySearch(origins, set))
        .filter(set -> set >= 0)
        .toArray();
  }

  /** A set's cost less the prices of its elements. */
  double reducedCost(int set, double[] prices) {
    double reduced = (double) costs[set];
    for (int at = members.start(set), end = members.end(set); at < end; at++) {
      reduced -= prices[members.item(at)];
    }
    return reduced;
  }

  /** Only these sets, which must be ascending. */
  Family withSets(int[] sets) {
    var rows = new Rows.Builder();
    for (int set : sets) {
      for (int at = members.start(set); at < members.end(set); at++) {
        rows.add(members.item(at));
      }
      rows.endRow();
    }
    Rows kept = rows.build();
    return new Family(
        kept,
        kept.transposed(elementCount()),
        Arrays.stream(sets).mapToLong(set -> costs[set]).toArray(),
        originsOf(sets));
  }

  /** Only these elements, and the sets that hold one of them. */
  Family withElements(int[] elements) {
    var rows = new Rows.Builder();
    for (int element : elements) {
      holders.stream(element).forEach(rows::add);
      rows.endRow();
    }
    Rows kept = rows.build();
    var all = new Family(kept.transposed(setCount()), kept, costs, origins);
    return all.withSets(
        IntStream.range(0, setCount()).filter(set -> all.members.size(set) > 0).toArray());
  }

  /** A cover without the sets that the others make redundant. The dearest go first. */
  int[] pruned(int[] cover) {
    int[] coverCount = new int[elementCount()];
    for (int set : cover) {
      count(set, coverCount, 1);
    }
    var kept = new IntList();
    for (int position : Order.descending(cover.length, each -> costs[cover[each]])) {
      if (isNeeded(cover[position], coverCount)) {
        kept.add(cover[position]);
      } else {
        count(cover[position], coverCount, -1);
      }
    }
    return kept.toArray();
  }

  private void count(int set, int[] coverCount, int change) {
    for (int at = members.start(set); at < members.end(set); at++) {
      coverCount[members.item(at)] += change;
    }
  }

  private boolean isNeeded(int set, int[] coverCount) {
    for (int at = members.start(set); at < members.end(set); at++) {
      if (coverCount[members.item(at)] == 1) {
        return true;
      }
    }
    return false;
  }
}
