package greedy.problems.nodesteinertree;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.graph.Graph;
import greedy.problems.steinertree.TerminalPotentials;
import org.osgi.service.component.annotations.Component;

/**
 * The bound of {@link TerminalPotentials}, where an arc costs the weight of the vertex that it
 * enters: a tree directed away from its root enters each vertex once. Terminals are paid up front.
 */
@Component
public final class NodeTerminalPotentials implements Certificate<Graph> {
  @Override
  public String id() {
    return "terminal-potentials";
  }

  @Override
  public String problem() {
    return NodeSteinerTree.ID;
  }

  @Override
  public String description() {
    return "Each terminal sits on a hill of its own that the path from the root must climb, and a tree pays for its terminals and all the climbing, less whatever a step climbs beyond the weight of the vertex that it enters.";
  }

  @Override
  public Proof check(Graph graph, Witness witness) {
    long[] weights = graph.vertexWeights().toUnits();
    graph.terminals().stream().forEach(terminal -> weights[terminal] = 0);
    return NodeSteinerTree.withTerminals(
        graph, TerminalPotentials.boundInUnits(graph, witness, (vertex, at) -> weights[vertex]));
  }
}
