package greedy.testkit.steinertree;

import greedy.api.Certificate;
import greedy.testkit.CertificateContract;
import greedy.model.graph.Graph;
import greedy.testkit.Oracle;
import java.util.Random;
import greedy.testkit.SteinerTreeOracle;
import greedy.problems.steinertree.TerminalDistances;
import greedy.api.Witness;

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
