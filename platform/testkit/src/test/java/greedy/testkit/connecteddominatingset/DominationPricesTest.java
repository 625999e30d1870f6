package greedy.testkit.connecteddominatingset;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.graph.Graph;
import greedy.problems.connecteddominatingset.DominationPrices;
import greedy.testkit.CertificateContract;
import greedy.testkit.ConnectedDominatingSetOracle;
import greedy.testkit.Oracle;
import java.util.Random;

class DominationPricesTest extends CertificateContract<Graph> {
  @Override
  protected Certificate<Graph> certificate() {
    return new DominationPrices();
  }

  @Override
  protected Oracle<Graph> oracle() {
    return new ConnectedDominatingSetOracle();
  }

  @Override
  protected Witness arbitraryWitness(Graph graph, Random random) {
    return Witness.of("domination-prices")
        .with("prices", random.doubles(graph.vertexCount(), 0, 0.4).toArray())
        .with("degree-price", random.nextInt(4) / 4.0);
  }
}
