package greedy.solver.graph.connecteddominatingset;

import greedy.api.Run;
import greedy.model.Selection;

/**
 * The smallest solution so far, which is offered to the run as it improves. Safe for several
 * threads.
 */
final class Incumbent {
  private final Run<Selection> run;
  private Selection best;

  /** Starts from a solution that the run has already. */
  Incumbent(Selection offered, Run<Selection> run) {
    this.run = run;
    best = offered;
  }

  synchronized void consider(Selection solution) {
    if (solution.size() < best.size()) {
      best = solution;
      run.offer(solution);
    }
  }

  synchronized Selection best() {
    return best;
  }
}
