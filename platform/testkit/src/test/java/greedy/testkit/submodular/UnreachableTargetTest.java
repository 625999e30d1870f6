package greedy.testkit.submodular;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.submodular.SubmodularInstance;
import greedy.problems.submodular.UnreachableTarget;
import greedy.testkit.CertificateContract;
import greedy.testkit.Oracle;
import greedy.testkit.SubmodularCoverOracle;
import java.util.Random;

class UnreachableTargetTest extends CertificateContract<SubmodularInstance> {
  @Override
  protected Certificate<SubmodularInstance> certificate() {
    return new UnreachableTarget();
  }

  @Override
  protected Oracle<SubmodularInstance> oracle() {
    return new SubmodularCoverOracle();
  }

  @Override
  protected Witness arbitraryWitness(SubmodularInstance instance, Random random) {
    return Witness.of("unreachable-target");
  }
}
