package greedy.testkit.degreeboundedtree;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.Rows;
import greedy.model.Selection;
import greedy.model.graph.DegreeBoundedInstance;
import greedy.problems.degreeboundedtree.OverloadedVertices;
import greedy.testkit.CertificateContract;
import greedy.testkit.DegreeBoundedTreeOracle;
import greedy.testkit.Oracle;
import java.util.Random;

class OverloadedVerticesTest extends CertificateContract<DegreeBoundedInstance> {
  @Override
  protected Certificate<DegreeBoundedInstance> certificate() {
    return new OverloadedVertices();
  }

  @Override
  protected Oracle<DegreeBoundedInstance> oracle() {
    return new DegreeBoundedTreeOracle();
  }

  @Override
  protected Witness arbitraryWitness(DegreeBoundedInstance instance, Random random) {
    Rows neighbors = instance.graph().neighbors();
    var busy =
        Selection.where(
            neighbors.count(), vertex -> neighbors.size(vertex) > 2 + random.nextInt(2));
    return Witness.of("overloaded-vertices").with("vertices", busy.toArray());
  }
}
