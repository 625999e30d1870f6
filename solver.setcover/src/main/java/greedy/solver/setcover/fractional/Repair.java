package greedy.solver.setcover.fractional;

import greedy.model.Rows;
import greedy.model.sets.Shares;
import greedy.model.structure.Order;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns shares that nearly cover into shares that do, in whole parts and so exactly. */
final class Repair {
  /** What lies on an element is counted up to here, far from overflow. Less is always safe. */
  private static final long PLENTY = Long.MAX_VALUE / 2;

  private final Program program;
  private final Rows members;
  private final long[] parts;
  private final long[] covered;

  private Repair(Program program, long[] start) {
    this.program = program;
    members = program.members();
    parts = new long[start.length];
    covered = new long[program.elementCount()];
    for (int set = 0; set < start.length; set++) {
      change(set, start[set]);
    }
  }

  /** The parts of each set after filling every shortfall and taking back what is spare. */
  static long[] of(Program program, long[] parts) {
    var repair = new Repair(program, parts);
    repair.fill();
    repair.trim();
    return repair.parts;
  }

  /** Each element that is short turns to the set that costs least per short element. */
  private void fill() {
    int[] suppliers = new int[covered.length];
    double[] rates = new double[covered.length];
    Arrays.fill(rates, Double.POSITIVE_INFINITY);
    for (int set = 0; set < parts.length; set++) {
      double rate = program.cost(set) / Math.max(1, shortElements(set));
      for (int at = members.start(set); at < members.end(set); at++) {
        if (rate < rates[members.item(at)]) {
          rates[members.item(at)] = rate;
          suppliers[members.item(at)] = set;
        }
      }
    }
    // One raise for each set, because raising a large one for each of its elements is quadratic.
    long[] raises = new long[parts.length];
    for (int element = 0; element < covered.length; element++) {
      int set = suppliers[element];
      raises[set] = Math.max(raises[set], Shares.WHOLE - covered[element]);
    }
    for (int set = 0; set < parts.length; set++) {
      change(set, raises[set]);
    }
  }

  /** The dearest sets go first. */
  private void trim() {
    int[] used = IntStream.range(0, parts.length).filter(set -> parts[set] > 0).toArray();
    for (int position : Order.descending(used.length, each -> (long) program.cost(used[each]))) {
      int set = used[position];
      long spare = parts[set];
      for (int at = members.start(set); at < members.end(set) && spare > 0; at++) {
        spare = Math.min(spare, covered[members.item(at)] - Shares.WHOLE);
      }
      change(set, -spare);
    }
  }

  private int shortElements(int set) {
    int count = 0;
    for (int at = members.start(set); at < members.end(set); at++) {
      count += covered[members.item(at)] < Shares.WHOLE ? 1 : 0;
    }
    return count;
  }

  private void change(int set, long amount) {
    parts[set] += amount;
    for (int at = members.start(set); at < members.end(set) && amount != 0; at++) {
      covered[members.item(at)] = Math.min(PLENTY, covered[members.item(at)] + amount);
    }
  }
}
