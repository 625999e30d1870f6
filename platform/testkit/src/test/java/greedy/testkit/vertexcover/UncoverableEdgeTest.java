package greedy.testkit.vertexcover;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.graph.CoverGraph;
import greedy.problems.vertexcover.UncoverableEdge;
import greedy.testkit.CertificateContract;
import greedy.testkit.Oracle;
import greedy.testkit.VertexCoverOracle;
import java.util.Random;

class UncoverableEdgeTest extends CertificateContract<CoverGraph> {
  @Override
  protected Certificate<CoverGraph> certificate() {
    return new UncoverableEdge();
  }

  @Override
  protected Oracle<CoverGraph> oracle() {
    return new VertexCoverOracle();
  }

  @Override
  protected Witness arbitraryWitness(CoverGraph instance, Random random) {
    return Witness.of("uncoverable-edge").with("edge", random.nextInt(3));
  }
}
