package greedy.solver.graph.maxcut;

import greedy.api.Guarantee;
import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Rows;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import org.osgi.service.component.annotations.Component;

/**
 * Erdős (1967); Sahni and Gonzalez (1976): put each vertex on the side to which it has less weight
 * so far. The cut holds at least half of the total weight, in O(n + m).
 */
@Component
public final class ConditionalExpectation implements Solver<Graph, Selection> {
  @Override
  public String id() {
    return "conditional-expectation";
  }

  @Override
  public String problem() {
    return "max-cut";
  }

  @Override
  public String description() {
    return "Puts each vertex on the side to which it has less weight. At least half the optimum if no weight is negative, in linear time.";
  }

  @Override
  public String citation() {
    return "S. Sahni and T. Gonzalez, P-complete approximation problems, 1976";
  }

  @Override
  public void solve(Graph graph, Run<Selection> run) {
    submit(graph, sides(graph), run);
  }

  static boolean[] sides(Graph graph) {
    Rows edgesBack =
        Rows.grouping(
            graph.vertexCount(),
            graph.edgeCount(),
            edge -> Math.max(graph.source(edge), graph.target(edge)),
            edge -> edge);
    boolean[] sides = new boolean[graph.vertexCount()];
    for (int vertex = 0; vertex < sides.length; vertex++) {
      long pull = 0;
      for (int at = edgesBack.start(vertex); at < edgesBack.end(vertex); at++) {
        int edge = edgesBack.item(at);
        pull += sides[graph.opposite(edge, vertex)] ? -graph.weight(edge) : graph.weight(edge);
      }
      sides[vertex] = pull > 0;
    }
    return sides;
  }

  /** Offers the cut, with the bound of all positive weight. */
  static void submit(Graph graph, boolean[] sides, Run<Selection> run) {
    run.offer(Selection.where(sides.length, vertex -> sides[vertex]));
    if (graph.weights().firstNegative().isPresent()) {
      // The greedy cut can weigh less than nothing.
      run.offer(Selection.of());
    } else if (graph.weights().isExact()) {
      run.claim(new Guarantee(0.5, "at least half the optimum"));
    }
    run.prove(new Cycles().toWitness(new double[0]));
  }
}
