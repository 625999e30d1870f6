package greedy.testkit.connecteddominatingset;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.graph.Graph;
import greedy.problems.connecteddominatingset.SeparateVertices;
import greedy.testkit.CertificateContract;
import greedy.testkit.ConnectedDominatingSetOracle;
import greedy.testkit.Oracle;
import java.util.Random;

class SeparateVerticesTest extends CertificateContract<Graph> {
  @Override
  protected Certificate<Graph> certificate() {
    return new SeparateVertices();
  }

  @Override
  protected Oracle<Graph> oracle() {
    return new ConnectedDominatingSetOracle();
  }

  @Override
  protected Witness arbitraryWitness(Graph graph, Random random) {
    return Witness.of("separate-vertices")
        .with("one", random.nextInt(4))
        .with("other", random.nextInt(8));
  }
}
