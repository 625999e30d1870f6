package greedy.model.graph;

import static org.assertj.core.api.Assertions.assertThat;

import greedy.model.Names;
import greedy.model.Weights;
import greedy.model.structure.IntList;
import greedy.model.structure.UnionFind;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CutVerticesTest {
  private static final int COUNT = 9;

  @Property(tries = 100, seed = "1")
  void cutVerticesAreThoseWhoseRemovalSplitsTheMembers(@ForAll long seed) {
    var random = new Random(seed);
    var sources = IntList.of(random.ints(14, 0, COUNT).toArray());
    var targets = IntList.of(random.ints(14, 0, COUNT).toArray());
    Graph graph = Graph.of(Names.numbered(COUNT), sources, targets, Weights.ones(14));
    var cut = new CutVertices(graph.neighbors());
    for (int root = 0; root < COUNT; root++) {
      int outsider = (root + 1) % COUNT;
      cut.search(root, vertex -> vertex != outsider);
      UnionFind before = partsWithout(graph, outsider, outsider);
      for (int vertex = 0; vertex < COUNT; vertex++) {
        boolean splits = partsWithout(graph, outsider, vertex).groups() > before.groups() + 1;
        assertThat(cut.contains(vertex)).isEqualTo(splits && before.connected(root, vertex));
      }
    }
  }

  private static UnionFind partsWithout(Graph graph, int one, int other) {
    var parts = new UnionFind(COUNT);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (IntStream.of(graph.source(edge), graph.target(edge))
          .noneMatch(end -> end == one || end == other)) {
        parts.union(graph.source(edge), graph.target(edge));
      }
    }
    return parts;
  }
}
