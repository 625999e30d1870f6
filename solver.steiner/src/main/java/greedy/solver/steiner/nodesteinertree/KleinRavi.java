package greedy.solver.steiner.nodesteinertree;

import greedy.api.BadInputException;
import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.solver.steiner.network.Connectable;
import org.osgi.service.component.annotations.Component;

/**
 * The algorithm of Klein and Ravi (1995): buy the spider, a centre with paths to two or more groups
 * of bought vertices, that costs least per group, until one group is left.
 *
 * <p>At most 2(H(t) - 1) ≤ 2 ln t times the optimum for t ≥ 2 terminals, in O(t m log n) time.
 */
@Component
public final class KleinRavi implements Solver<Graph, Selection> {
  private static final long MOST_WORK = 1_000_000_000;

  @Override
  public String id() {
    return "klein-ravi";
  }

  @Override
  public String problem() {
    return "node-steiner-tree";
  }

  @Override
  public String description() {
    return "Buys the spider, a centre with paths to several groups of terminals, that costs least per group. At most 2(H(t) - 1) times the optimum for t terminals, which is below 2 ln t. O(t m log n), so it refuses t (n + m) above a billion.";
  }

  @Override
  public String citation() {
    return "P. Klein and R. Ravi, A nearly best-possible approximation algorithm for node-weighted Steiner trees, 1995";
  }

  @Override
  public void solve(Graph graph, Run<Selection> run) {
    if (Connectable.refute(graph, run)) {
      return;
    }
    var greedy = new SpiderGreedy(graph);
    if (greedy.workLeft() > MOST_WORK) {
      throw new BadInputException(
          "klein-ravi searches the whole graph for each spider, which is too slow for %d terminals and %d edges; use auto"
              .formatted(graph.terminals().size(), graph.edgeCount()));
    }
    while (!greedy.isComplete()) {
      greedy.buyCheapestSpider();
    }
    greedy.submit(run);
  }
}
