package greedy.testkit;

import greedy.engine.Dataset;
import greedy.engine.Request;
import greedy.model.graph.Graph;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Tiny graphs, not all of them connected, solved by trying every set of vertices. */
public final class ConnectedDominatingSetOracle implements Oracle<Graph> {
  @Override
  public Request draw(Random random) {
    return Request.of("connected-dominating-set", Dataset.of(Tiny.graph(10, 20, random)));
  }

  @Override
  public Optional<BigDecimal> optimum(Graph graph) {
    int[] near =
        IntStream.range(0, graph.vertexCount())
            .map(v -> graph.neighbors().stream(v).reduce(1 << v, (mask, u) -> mask | 1 << u))
            .toArray();
    int all = (1 << near.length) - 1;
    return IntStream.rangeClosed(0, all)
        .filter(set -> around(set, near) == all && isConnected(set, near))
        .mapToObj(set -> BigDecimal.valueOf(Integer.bitCount(set)))
        .min(Comparator.naturalOrder());
  }

  private static boolean isConnected(int set, int[] near) {
    int reached = Integer.lowestOneBit(set);
    for (int step = 0; step < near.length; step++) {
      reached = around(reached, near) & set;
    }
    return reached == set;
  }

  /** A set with its neighbours. Sets are bit masks. */
  private static int around(int set, int[] near) {
    int around = 0;
    for (int vertex = 0; vertex < near.length; vertex++) {
      around |= (set >> vertex & 1) == 1 ? near[vertex] : 0;
    }
    return around;
  }
}
