package greedy.testkit.steinertree;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.Weights;
import greedy.model.graph.Graph;
import greedy.model.structure.IntList;
import greedy.problems.steinertree.TerminalPotentials;
import greedy.testkit.CertificateContract;
import greedy.testkit.Oracle;
import greedy.testkit.SteinerTreeOracle;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

class TerminalPotentialsTest extends CertificateContract<Graph> {
  @Override
  protected Certificate<Graph> certificate() {
    return new TerminalPotentials();
  }

  @Override
  protected Oracle<Graph> oracle() {
    return new SteinerTreeOracle();
  }

  Weights costsOf(Graph graph) {
    return graph.weights();
  }

  @Override
  protected Witness arbitraryWitness(Graph graph, Random random) {
    int[] terminals = graph.terminals().stream().skip(1).toArray();
    var sizes = new IntList();
    var vertices = new IntList();
    for (int terminal : terminals) {
      IntStream others = random.ints(random.nextInt(3), 0, graph.vertexCount());
      int[] hill = IntStream.concat(IntStream.of(terminal), others).distinct().toArray();
      sizes.add(hill.length);
      Arrays.stream(hill).forEach(vertices::add);
    }
    double scale = 1 + Arrays.stream(costsOf(graph).toUnits()).average().orElse(0);
    return Witness.of("terminal-potentials")
        .with("root", graph.terminals().get(0))
        .with("terminals", terminals)
        .with("sizes", sizes.toArray())
        .with("vertices", vertices.toArray())
        .with("potentials", random.doubles(vertices.size(), 0, scale).toArray());
  }
}
