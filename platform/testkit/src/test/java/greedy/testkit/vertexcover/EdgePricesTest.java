package greedy.testkit.vertexcover;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.graph.CoverGraph;
import greedy.problems.vertexcover.EdgePrices;
import greedy.testkit.CertificateContract;
import greedy.testkit.Oracle;
import greedy.testkit.VertexCoverOracle;
import java.util.Arrays;
import java.util.Random;

class EdgePricesTest extends CertificateContract<CoverGraph> {
  @Override
  protected Certificate<CoverGraph> certificate() {
    return new EdgePrices();
  }

  @Override
  protected Oracle<CoverGraph> oracle() {
    return new VertexCoverOracle();
  }

  @Override
  protected Witness arbitraryWitness(CoverGraph instance, Random random) {
    double scale = 1 + Arrays.stream(instance.weights().toUnits()).average().orElse(0) / 2;
    return Witness.of("edge-prices")
        .with("prices", random.doubles(instance.graph().edgeCount(), 0, scale).toArray());
  }
}
