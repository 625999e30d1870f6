package greedy.solver.graph;

import greedy.model.Names;
import greedy.model.Weights;
import greedy.model.graph.Graph;
import greedy.model.structure.IntList;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Graphs of known shape for tests. Vertex {@code v} has the name {@code v + 1}. */
public final class Shapes {
  private Shapes() {}

  /** The graph whose edges join these vertices in pairs. */
  public static Graph of(int count, int... ends) {
    var sources = new IntList();
    var targets = new IntList();
    for (int at = 0; at < ends.length; at += 2) {
      sources.add(ends[at]);
      targets.add(ends[at + 1]);
    }
    return Graph.of(Names.numbered(count), sources, targets, Weights.ones(sources.size()));
  }

  /** The graph that joins each lower vertex to each higher one for which a test holds. */
  public static Graph where(int count, BiPredicate<Integer, Integer> isJoined) {
    var ends = new IntList();
    for (int lower = 0; lower < count; lower++) {
      for (int higher = lower + 1; higher < count; higher++) {
        if (isJoined.test(lower, higher)) {
          ends.add(lower);
          ends.add(higher);
        }
      }
    }
    return of(count, ends.toArray());
  }

  public static Graph path(int count) {
    return of(count, IntStream.range(0, 2 * count - 2).map(at -> (at + 1) / 2).toArray());
  }

  public static Graph cycle(int count) {
    return of(count, IntStream.range(0, 2 * count).map(at -> (at + 1) / 2 % count).toArray());
  }

  /** Vertex 0 is the hub. */
  public static Graph star(int count) {
    return of(count, IntStream.range(2, 2 * count).map(at -> at % 2 * (at / 2)).toArray());
  }

  public static Graph random(int count, double density, Random random) {
    return where(count, (lower, higher) -> random.nextDouble() < density);
  }

  /** A path through all vertices, with random edges besides. */
  public static Graph connected(int count, double density, Random random) {
    return where(count, (lower, higher) -> higher == lower + 1 || random.nextDouble() < density);
  }
}
