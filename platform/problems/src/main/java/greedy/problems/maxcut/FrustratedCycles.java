package greedy.problems.maxcut;

import greedy.api.Certificate;
import greedy.api.RejectedException;
import greedy.api.Witness;
import greedy.model.graph.Graph;
import greedy.problems.Edges;
import greedy.problems.Outward;
import java.util.Arrays;
import org.osgi.service.component.annotations.Component;

/**
 * A cut crosses a cycle an even number of times. So on a cycle with an odd number of positive edges
 * it misses a positive edge or crosses another, and loses that weight. For any prices l ≥ 0 on such
 * cycles, no cut passes (positive weight) - Σ l + Σ over edges (the l on it - |weight|)⁺.
 */
@Component
public final class FrustratedCycles implements Certificate<Graph> {
  @Override
  public String id() {
    return "frustrated-cycles";
  }

  @Override
  public String problem() {
    return MaxCut.ID;
  }

  @Override
  public String description() {
    return "No cut can take all the positive edges and none of the others on a cycle with an odd number of positive edges, so each such cycle costs every cut its price.";
  }

  @Override
  public Proof check(Graph graph, Witness witness) {
    int[] edges = witness.indices("edges", graph.edgeCount());
    int[] lengths = witness.indices("lengths", edges.length + 1);
    double[] prices = witness.multipliers("prices", lengths.length);
    if (Arrays.stream(lengths).asLongStream().sum() != edges.length) {
      throw new RejectedException("the lengths of the cycles do not add up to their edges");
    }
    double[] loads = new double[edges.length == 0 ? 0 : graph.edgeCount()];
    boolean[] isLooseEnd = new boolean[graph.vertexCount()];
    double bound = 0;
    int start = 0;
    for (int cycle = 0; cycle < lengths.length; start += lengths[cycle++]) {
      requireFrustrated(graph, edges, start, start + lengths[cycle], isLooseEnd);
      for (int at = start; at < start + lengths[cycle]; at++) {
        loads[edges[at]] = Outward.addUp(loads[edges[at]], prices[cycle]);
      }
      bound = Outward.subtractUp(bound, prices[cycle]);
    }
    long positive = 0;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      positive += Math.max(0, graph.weight(edge));
    }
    for (int edge = 0; edge < loads.length; edge++) {
      bound =
          Outward.addUp(
              bound, Outward.overload(loads[edge], (double) Math.abs(graph.weight(edge))));
    }
    return new Bound(graph.weights().upperBound(Outward.addUp(bound, (double) positive)));
  }

  /** The edges may come in any order, so long as they meet each vertex an even number of times. */
  private static void requireFrustrated(
      Graph graph, int[] edges, int start, int end, boolean[] isLooseEnd) {
    boolean isOdd = false;
    for (int at = start; at < end; at++) {
      isOdd ^= graph.weight(edges[at]) > 0;
      isLooseEnd[graph.source(edges[at])] ^= true;
      isLooseEnd[graph.target(edges[at])] ^= true;
    }
    if (!isOdd) {
      throw new RejectedException("a cycle has an even number of positive edges");
    }
    for (int at = start; at < end; at++) {
      if (isLooseEnd[graph.source(edges[at])] || isLooseEnd[graph.target(edges[at])]) {
        throw new RejectedException("a cycle is open at edge " + Edges.describe(graph, edges[at]));
      }
    }
  }
}
