package greedy.solver.steiner.network;

import greedy.api.Run;
import greedy.model.Selection;

/**
 * The cheapest tree so far, which is offered to the run as it improves. Safe for several threads.
 */
final class Incumbent {
  private final Network network;
  private final Run<Selection> run;
  private int[] tree;
  private long cost;

  /** Starts from a tree that was offered already. */
  Incumbent(Network network, int[] tree, Run<Selection> run) {
    this.network = network;
    this.run = run;
    this.tree = tree;
    cost = network.costOf(tree);
  }

  /** Keeps a tree unless it costs more, so that searches from here drift along plateaus. */
  synchronized void consider(int[] candidate) {
    long candidateCost = network.costOf(candidate);
    if (candidateCost < cost) {
      run.offer(Selection.of(candidate));
    }
    if (candidateCost <= cost) {
      tree = candidate;
      cost = candidateCost;
    }
  }

  synchronized int[] tree() {
    return tree;
  }

  synchronized long cost() {
    return cost;
  }
}
