package greedy.testkit.degreeboundedtree;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.graph.DegreeBoundedInstance;
import greedy.problems.degreeboundedtree.VerticesApart;
import greedy.testkit.CertificateContract;
import greedy.testkit.DegreeBoundedTreeOracle;
import greedy.testkit.Oracle;
import java.util.Random;

class VerticesApartTest extends CertificateContract<DegreeBoundedInstance> {
  @Override
  protected Certificate<DegreeBoundedInstance> certificate() {
    return new VerticesApart();
  }

  @Override
  protected Oracle<DegreeBoundedInstance> oracle() {
    return new DegreeBoundedTreeOracle();
  }

  @Override
  protected Witness arbitraryWitness(DegreeBoundedInstance instance, Random random) {
    return Witness.of("vertices-apart")
        .with("first", random.nextInt(4))
        .with("second", random.nextInt(7));
  }
}
