package greedy.testkit.steinertree;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.graph.Graph;
import greedy.problems.steinertree.TerminalDistances;
import greedy.testkit.CertificateContract;
import greedy.testkit.Oracle;
import greedy.testkit.SteinerTreeOracle;
import java.util.Random;

class TerminalDistancesTest extends CertificateContract<Graph> {
  @Override
  protected Certificate<Graph> certificate() {
    return new TerminalDistances();
  }

  @Override
  protected Oracle<Graph> oracle() {
    return new SteinerTreeOracle();
  }

  @Override
  protected Witness arbitraryWitness(Graph graph, Random random) {
    return Witness.of("terminal-distances");
  }
}
