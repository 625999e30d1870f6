package greedy.testkit.steinertree;

import greedy.api.Certificate;
import greedy.model.graph.Graph;
import greedy.problems.nodesteinertree.NodeSeparatedTerminals;
import greedy.testkit.NodeSteinerTreeOracle;
import greedy.testkit.Oracle;

class NodeSeparatedTerminalsTest extends SeparatedTerminalsTest {
  @Override
  protected Certificate<Graph> certificate() {
    return new NodeSeparatedTerminals();
  }

  @Override
  protected Oracle<Graph> oracle() {
    return new NodeSteinerTreeOracle();
  }
}
