package greedy.solver.steiner.network;

import greedy.api.Witness;
import greedy.model.structure.IntList;
import java.util.stream.DoubleStream;

/** Collects the potentials of one terminal after another into a witness. */
final class Hills {
  private final IntList terminals = new IntList();
  private final IntList sizes = new IntList();
  private final IntList vertices = new IntList();
  private final DoubleStream.Builder potentials = DoubleStream.builder();
  private int start;

  /** Adds a potential to the current hill, whose first vertex is its terminal. */
  void add(int vertex, double potential) {
    vertices.add(vertex);
    potentials.add(potential);
  }

  /** Ends the current hill, which may be empty, and starts the next. */
  void endHill() {
    if (vertices.size() > start) {
      terminals.add(vertices.get(start));
      sizes.add(vertices.size() - start);
      start = vertices.size();
    }
  }

  Witness toWitness(int root) {
    return Witness.of("terminal-potentials")
        .with("root", root)
        .with("terminals", terminals.toArray())
        .with("sizes", sizes.toArray())
        .with("vertices", vertices.toArray())
        .with("potentials", potentials.build().toArray());
  }
}
