package greedy.solver.setcover;

import greedy.api.Run;
import greedy.model.Selection;
import java.util.Arrays;

/**
 * The cheapest cover so far, which is offered to the run as it improves. Safe for several threads.
 */
final class Incumbent {
  private final Family whole;
  private final Run<Selection> run;
  private int[] sets;
  private long cost = Long.MAX_VALUE;

  Incumbent(Family whole, int[] cover, Run<Selection> run) {
    this.whole = whole;
    this.run = run;
    this.sets = cover;
    consider(cover);
  }

  /** Prunes a cover, given by the instance's indices, and keeps it if it is the cheapest. */
  synchronized void consider(int[] cover) {
    int[] pruned = whole.pruned(cover);
    if (whole.costOf(pruned) < cost) {
      Arrays.sort(pruned);
      sets = pruned;
      cost = whole.costOf(pruned);
      run.offer(Selection.of(pruned));
    }
  }

  synchronized int[] sets() {
    return sets;
  }

  synchronized long cost() {
    return cost;
  }
}
