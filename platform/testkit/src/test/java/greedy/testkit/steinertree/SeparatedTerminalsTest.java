package greedy.testkit.steinertree;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.graph.Graph;
import greedy.problems.steinertree.SeparatedTerminals;
import greedy.testkit.CertificateContract;
import greedy.testkit.Oracle;
import greedy.testkit.SteinerTreeOracle;
import java.util.Random;

class SeparatedTerminalsTest extends CertificateContract<Graph> {
  @Override
  protected Certificate<Graph> certificate() {
    return new SeparatedTerminals();
  }

  @Override
  protected Oracle<Graph> oracle() {
    return new SteinerTreeOracle();
  }

  @Override
  protected Witness arbitraryWitness(Graph graph, Random random) {
    return Witness.of("separated-terminals")
        .with("first", random.nextInt(graph.vertexCount()))
        .with("second", random.nextInt(graph.vertexCount()));
  }
}
