package greedy.testkit.steinertree;

import greedy.api.Certificate;
import greedy.model.Weights;
import greedy.model.graph.Graph;
import greedy.problems.nodesteinertree.NodeTerminalPotentials;
import greedy.testkit.NodeSteinerTreeOracle;
import greedy.testkit.Oracle;

class NodeTerminalPotentialsTest extends TerminalPotentialsTest {
  @Override
  protected Certificate<Graph> certificate() {
    return new NodeTerminalPotentials();
  }

  @Override
  protected Oracle<Graph> oracle() {
    return new NodeSteinerTreeOracle();
  }

  @Override
  Weights costsOf(Graph graph) {
    return graph.vertexWeights();
  }
}
