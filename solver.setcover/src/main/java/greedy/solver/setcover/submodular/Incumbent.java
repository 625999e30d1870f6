package greedy.solver.setcover.submodular;

import greedy.api.Run;
import greedy.model.Selection;
import greedy.model.submodular.SubmodularInstance;
import java.util.Arrays;

/** The cheapest picks so far, offered to the run as they improve. Safe for several threads. */
final class Incumbent {
  private final SubmodularInstance instance;
  private final Run<Selection> run;
  private int[] items;
  private long cost;

  /** Starts from picks that were offered already. */
  Incumbent(SubmodularInstance instance, Picks first, Run<Selection> run) {
    this.instance = instance;
    this.run = run;
    items = first.toArray();
    cost = first.cost();
  }

  /**
   * Keeps items that reach the target if they are the cheapest, and offers them best rate first.
   */
  synchronized void consider(int[] candidates, long theirCost) {
    if (theirCost < cost) {
      var ordered = new Picks(instance);
      var greedy = new LazyGreedy(ordered, instance.items().size());
      Arrays.stream(candidates).forEach(item -> greedy.admit(item, (double) ordered.costOf(item)));
      greedy.finish(() -> true);
      items = ordered.toArray();
      cost = ordered.cost();
      run.offer(ordered.toSolution());
    }
  }

  synchronized int[] items() {
    return items;
  }

  synchronized long cost() {
    return cost;
  }
}
