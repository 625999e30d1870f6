package greedy.solver.setcover.submodular;

import greedy.model.Selection;
import greedy.model.structure.IndexSet;
import greedy.model.structure.Order;
import greedy.model.submodular.Evaluation;
import greedy.model.submodular.SubmodularInstance;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The free items chosen on top of the required ones, with their cost and value. */
final class Picks {
  /** What a call to the evaluation is taken to cost, beyond what it reports. */
  private static final int CALL_STEPS = 4;

  private final SubmodularInstance instance;
  private final Evaluation evaluation;
  private final IndexSet chosen;
  private long cost;
  private long calls;

  Picks(SubmodularInstance instance) {
    this.instance = instance;
    evaluation = instance.start();
    chosen = new IndexSet(instance.items().size());
    cost = instance.required().stream().mapToLong(this::costOf).sum();
  }

  /** The cost in units, with the required items. */
  long cost() {
    return cost;
  }

  long costOf(int item) {
    return instance.costs().units(item);
  }

  /** How far the value is below the target; negative if it is above. */
  long missing() {
    return instance.target() - evaluation.value();
  }

  boolean contains(int item) {
    return chosen.contains(item);
  }

  /** The picks, in the order they were added unless one was removed. */
  int[] toArray() {
    return chosen.toArray();
  }

  /** The required items, and then the picks. */
  Selection toSolution() {
    return Selection.of(
        IntStream.concat(instance.required().stream(), Arrays.stream(toArray())).toArray());
  }

  /** The steps taken so far. */
  long work() {
    return evaluation.work() + CALL_STEPS * calls;
  }

  long gain(int item) {
    calls++;
    return evaluation.gain(item);
  }

  void add(int item) {
    calls++;
    evaluation.add(item);
    chosen.add(item);
    cost += costOf(item);
  }

  void remove(int item) {
    calls++;
    evaluation.remove(item);
    chosen.remove(item);
    cost -= costOf(item);
  }

  /** Makes these items the picks, changing only what differs. */
  void become(int[] items) {
    int[] wanted = items.clone();
    Arrays.sort(wanted);
    for (int item : toArray()) {
      if (Arrays.binarySearch(wanted, item) < 0) {
        remove(item);
      }
    }
    for (int item : items) {
      if (!contains(item)) {
        add(item);
      }
    }
    calls += 4L * items.length;
  }

  /** Removes picks that the target can do without. The dearest go first. */
  void prune() {
    prune(toArray());
  }

  /** Adds an item that is not picked, and removes the others that it makes spare. */
  void force(int item) {
    int[] others = toArray();
    add(item);
    prune(others);
  }

  private void prune(int[] items) {
    int[] spare = Arrays.stream(items).filter(this::isSpare).toArray();
    for (int position : Order.descending(spare.length, each -> costOf(spare[each]))) {
      if (isSpare(spare[position])) {
        remove(spare[position]);
      }
    }
  }

  private boolean isSpare(int item) {
    calls++;
    return evaluation.loss(item) <= -missing();
  }
}
