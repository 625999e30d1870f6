package greedy.model.submodular;

import org.osgi.annotation.versioning.ConsumerType;

/** The value of a selection that changes item by item. Belongs to one thread. */
@ConsumerType
public interface Evaluation {
  /** The value of the selection, in units. */
  long value();

  /** How much an item that is not selected would add. */
  long gain(int item);

  /** Adds an item that is not selected. */
  void add(int item);

  /** Removes an item that is selected. */
  void remove(int item);

  /** How much less the selection would be worth without one of its items. */
  default long loss(int item) {
    long with = value();
    remove(item);
    long without = value();
    add(item);
    return with - without;
  }

  /**
   * About how many array accesses all calls so far have made. Solvers pace themselves by it, and
   * take each call to be quick if it stays 0.
   */
  default long work() {
    return 0;
  }
}
