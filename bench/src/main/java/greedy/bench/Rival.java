package greedy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.matching.GreedyWeightedMatching;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.alg.steiner.KouMarkowskyBermanAlgorithm;
import org.jgrapht.alg.vertexcover.ClarksonTwoApproxVCImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** A named solver, and the algorithm of JGraphT that does the same. */
public enum Rival {
  CLARKSON("vertex-cover", Generator.GRAPH),
  HEAVIEST_FIRST("b-matching", Generator.GRAPH),
  KRUSKAL("spanning-tree", Generator.GRAPH),
  MEHLHORN("steiner-tree", Generator.GRID);

  /** A generated file as JGraphT holds it. */
  record Loaded(Graph<Integer, DefaultWeightedEdge> graph, Set<Integer> terminals) {
    static Loaded from(Path file) throws IOException {
      var loaded =
          new Loaded(new SimpleWeightedGraph<>(DefaultWeightedEdge.class), new HashSet<>());
      try (Stream<String> lines = Files.lines(file)) {
        lines.skip(1).map(line -> line.split(" ", -1)).forEach(loaded::add);
      }
      return loaded;
    }

    private void add(String[] words) {
      int last = words.length - 1;
      if (words.length >= 3) {
        Graphs.addEdgeWithVertices(
            graph,
            Integer.valueOf(words[last - 2]),
            Integer.valueOf(words[last - 1]),
            Integer.parseInt(words[last]));
      } else if (words[0].equals("T")) {
        terminals.add(Integer.valueOf(words[1]));
      }
    }
  }

  final String problem;
  final Generator generator;

  Rival(String problem, Generator generator) {
    this.problem = problem;
    this.generator = generator;
  }

  /** JGraphT as a whole process: takes the name of a rival and a file. */
  public static void main(String[] args) throws IOException {
    System.out.println(valueOf(args[0]).solve(Loaded.from(Path.of(args[1]))));
  }

  String solver() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  double solve(Loaded input) {
    return switch (this) {
      case CLARKSON -> new ClarksonTwoApproxVCImpl<>(input.graph()).getVertexCover().getWeight();
      case HEAVIEST_FIRST ->
          new GreedyWeightedMatching<>(input.graph(), false).getMatching().getWeight();
      case KRUSKAL -> new KruskalMinimumSpanningTree<>(input.graph()).getSpanningTree().getWeight();
      case MEHLHORN ->
          new KouMarkowskyBermanAlgorithm<>(input.graph())
              .getSteinerTree(input.terminals())
              .getWeight();
    };
  }
}
