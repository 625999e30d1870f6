package greedy.problems.vertexcover;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.Rows;
import greedy.model.graph.CoverGraph;
import org.osgi.service.component.annotations.Component;

/**
 * {@link EdgePrices} in one number per vertex: each pair of open neighbours is priced at the lower
 * of their two {@code levels}. Prices that rise together until one end stops them have this form.
 */
@Component
public final class VertexLevels implements Certificate<CoverGraph> {
  @Override
  public String id() {
    return "vertex-levels";
  }

  @Override
  public String problem() {
    return VertexCover.ID;
  }

  @Override
  public String description() {
    return "Each edge is priced at the lower level of its two ends, and any cover must pay all prices, less whatever a vertex's edges are priced above its weight.";
  }

  @Override
  public Proof check(CoverGraph instance, Witness witness) {
    double[] levels = witness.multipliers("levels", instance.vertexCount());
    Rows neighbors = instance.openNeighbors();
    var ledger = new Ledger(instance);
    for (int vertex = 0; vertex < levels.length; vertex++) {
      for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
        int neighbor = neighbors.item(at);
        if (neighbor > vertex) {
          double price = Math.min(levels[vertex], levels[neighbor]);
          ledger.charge(vertex, price);
          ledger.charge(neighbor, price);
          ledger.collect(price);
        }
      }
    }
    return new Bound(ledger.bound());
  }
}
