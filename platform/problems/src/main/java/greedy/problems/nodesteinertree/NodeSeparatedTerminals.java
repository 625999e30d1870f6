package greedy.problems.nodesteinertree;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.graph.Graph;
import greedy.problems.steinertree.Terminals;
import org.osgi.service.component.annotations.Component;

/** Proves that there is no tree, by two terminals that no path joins. */
@Component
public final class NodeSeparatedTerminals implements Certificate<Graph> {
  @Override
  public String id() {
    return "separated-terminals";
  }

  @Override
  public String problem() {
    return NodeSteinerTree.ID;
  }

  @Override
  public String description() {
    return "No path joins two of the terminals, so no tree holds both.";
  }

  @Override
  public Proof check(Graph graph, Witness witness) {
    return Terminals.separation(graph, witness);
  }
}
