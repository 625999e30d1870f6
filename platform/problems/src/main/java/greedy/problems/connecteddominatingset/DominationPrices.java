package greedy.problems.connecteddominatingset;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.Rows;
import greedy.model.graph.CutVertices;
import greedy.model.graph.Graph;
import greedy.problems.Outward;
import java.math.BigDecimal;
import org.osgi.service.component.annotations.Component;

/**
 * The Lagrangian bound on a connected dominating set D of a graph with n vertices.
 *
 * <p>Unless one vertex neighbours all others, D has two vertices or more, and three things hold.
 * Every vertex, in D or not, has a neighbour in D. The sum over D of degree - 1 is at least n - 2,
 * because D is the inside of a spanning tree. And D holds every cut vertex.
 *
 * <p>Price the first by y ≥ 0 and the second by u ≥ 0, and let {@code slack(v) = 1 - y(neighbours
 * of v) - u (degree(v) - 1)}. Then the size of D is at least {@code sum(y) + u (n - 2)} plus the
 * slack of its vertices, which is least for the cut vertices and those of negative slack.
 */
@Component
public final class DominationPrices implements Certificate<Graph> {
  @Override
  public String id() {
    return "domination-prices";
  }

  @Override
  public String problem() {
    return ConnectedDominatingSet.ID;
  }

  @Override
  public String description() {
    return "The set holds every cut vertex, neighbours every vertex and has enough edges for a spanning tree; these needs have prices, and each chosen vertex pays off only so much.";
  }

  @Override
  public Proof check(Graph graph, Witness witness) {
    int count = graph.vertexCount();
    double[] prices = witness.multipliers("prices", count);
    double degreePrice = witness.multiplier("degree-price");
    Rows neighbors = graph.neighbors();
    if (neighbors.largestSize() >= count - 1) {
      return new Bound(BigDecimal.valueOf(Math.min(1, count)));
    }
    CutVertices cut = new CutVertices(neighbors).search(0, vertex -> true);
    double bound = Outward.multiplyDown(degreePrice, count - 2);
    for (int vertex = 0; vertex < count; vertex++) {
      double load = Outward.multiplyUp(degreePrice, neighbors.size(vertex) - 1);
      for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
        load = Outward.addUp(load, prices[neighbors.item(at)]);
      }
      double slack = Outward.subtractDown(1, load);
      bound = Outward.addDown(bound, prices[vertex]);
      bound = Outward.addDown(bound, cut.contains(vertex) ? slack : Math.min(0, slack));
    }
    return new Bound(new BigDecimal(Math.max(2, Math.ceil(bound))));
  }
}
