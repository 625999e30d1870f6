package greedy.problems.bmatching;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.graph.Graph;
import greedy.model.graph.MatchingInstance;
import greedy.problems.Outward;
import org.osgi.service.component.annotations.Component;

/**
 * For any prices y ≥ 0 on the vertices, no matching passes Σ capacity · y + Σ over edges (weight -
 * y at both ends)⁺.
 */
@Component
public final class VertexPrices implements Certificate<MatchingInstance> {
  @Override
  public String id() {
    return "vertex-prices";
  }

  @Override
  public String problem() {
    return BMatching.ID;
  }

  @Override
  public String description() {
    return "Each place at a vertex has a price. No matching is worth more than all the places, plus what the edges are worth beyond the prices of their ends.";
  }

  @Override
  public Proof check(MatchingInstance instance, Witness witness) {
    Graph graph = instance.graph();
    double[] prices = witness.multipliers("prices", graph.vertexCount());
    double bound = 0;
    for (int vertex = 0; vertex < prices.length; vertex++) {
      bound = Outward.addUp(bound, Outward.multiplyUp(instance.capacity(vertex), prices[vertex]));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      double paid = Outward.addDown(prices[graph.source(edge)], prices[graph.target(edge)]);
      bound = Outward.addUp(bound, Outward.overload((double) graph.weight(edge), paid));
    }
    return new Bound(graph.weights().upperBound(bound));
  }
}
