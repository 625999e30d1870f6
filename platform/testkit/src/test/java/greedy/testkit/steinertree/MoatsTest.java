package greedy.testkit.steinertree;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.graph.Graph;
import greedy.problems.nodesteinertree.Moats;
import greedy.testkit.CertificateContract;
import greedy.testkit.NodeSteinerTreeOracle;
import greedy.testkit.Oracle;
import java.util.Arrays;
import java.util.Random;

class MoatsTest extends CertificateContract<Graph> {
  @Override
  protected Certificate<Graph> certificate() {
    return new Moats();
  }

  @Override
  protected Oracle<Graph> oracle() {
    return new NodeSteinerTreeOracle();
  }

  @Override
  protected Witness arbitraryWitness(Graph graph, Random random) {
    double scale = 1 + Arrays.stream(graph.vertexWeights().toUnits()).average().orElse(0);
    return Witness.of("moats")
        .with("bought", random.ints(random.nextInt(3), 0, graph.vertexCount()).toArray())
        .with("width", random.nextDouble(scale));
  }
}
