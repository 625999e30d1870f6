package greedy.solver.setcover;

/** Sets in the order of their cost per new element, while the caller lowers their gains. */
interface SetQueue {
  /** Removes the best set. At least one must still have a gain. */
  int popBest();
}
