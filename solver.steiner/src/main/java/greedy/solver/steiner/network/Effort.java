package greedy.solver.steiner.network;

/** The steps that the parts of one local search have taken, by which it cools and stops. */
final class Effort {
  static final int PER_CHANGE = 4;
  static final int PER_HEAP_ENTRY = 12;
  static final int PARENTS_PER_STEP = 2;

  private long steps;

  void add(long more) {
    steps += more;
  }

  long steps() {
    return steps;
  }
}
