package greedy.testkit.setcover;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.sets.SetSystem;
import greedy.problems.setcover.UncoverableElement;
import greedy.testkit.CertificateContract;
import greedy.testkit.Oracle;
import greedy.testkit.SetCoverOracle;
import java.util.Random;

class UncoverableElementTest extends CertificateContract<SetSystem> {
  @Override
  protected Certificate<SetSystem> certificate() {
    return new UncoverableElement();
  }

  @Override
  protected Oracle<SetSystem> oracle() {
    return new SetCoverOracle();
  }

  @Override
  protected Witness arbitraryWitness(SetSystem system, Random random) {
    return Witness.of("uncoverable-element").with("element", random.nextInt(8));
  }
}
