package greedy.testkit.fractional;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.sets.SetSystem;
import greedy.problems.fractional.UnsharedElement;
import greedy.testkit.CertificateContract;
import greedy.testkit.FractionalCoverOracle;
import greedy.testkit.Oracle;
import java.util.Random;

class UnsharedElementTest extends CertificateContract<SetSystem> {
  @Override
  protected Certificate<SetSystem> certificate() {
    return new UnsharedElement();
  }

  @Override
  protected Oracle<SetSystem> oracle() {
    return new FractionalCoverOracle();
  }

  @Override
  protected Witness arbitraryWitness(SetSystem system, Random random) {
    return Witness.of("uncoverable-element").with("element", random.nextInt(8));
  }
}
