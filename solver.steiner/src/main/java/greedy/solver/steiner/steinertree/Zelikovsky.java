package greedy.solver.steiner.steinertree;

import greedy.api.BadInputException;
import greedy.api.Guarantee;
import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.model.graph.ShortestPaths;
import greedy.solver.steiner.network.Connectable;
import greedy.solver.steiner.network.Network;
import greedy.solver.steiner.network.Regions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/**
 * The algorithm of Zelikovsky (1993): while joining three terminals at a centre costs less than it
 * saves in their spanning tree, join the three that profit most. Then span terminals and centres.
 *
 * <p>At most 11/6 times the optimum, in O(t³ n + t⁴ + t m log n) time for t terminals.
 */
@Component
public final class Zelikovsky implements Solver<Graph, Selection> {
  private static final int MOST_TERMINALS = 250;
  private static final long MOST_DISTANCES = 20_000_000;
  private static final long MOST_CENTRES_TRIED = 5_000_000_000L;
  private static final Guarantee GUARANTEE = new Guarantee(11.0 / 6, "at most 11/6 of the optimum");

  /** Three terminals by position, and the vertex whose distances to them add up to least. */
  private record Triple(int a, int b, int c, int centre, long cost) {
    long profit(Bottlenecks tree) {
      return tree.saving(a, b, c) - cost;
    }
  }

  @Override
  public String id() {
    return "zelikovsky";
  }

  @Override
  public String problem() {
    return "steiner-tree";
  }

  @Override
  public String description() {
    return "Joins the three terminals that profit most from a shared centre, while any do. At most 11/6 of the optimum. O(t^3 n + t^4 + t m log n) for t terminals, so it refuses more than 250 terminals, t n above 20 million, or t^3 n / 6 above 5 billion.";
  }

  @Override
  public String citation() {
    return "A. Zelikovsky, An 11/6-approximation algorithm for the network Steiner problem, 1993";
  }

  @Override
  public void solve(Graph graph, Run<Selection> run) {
    if (Connectable.refute(graph, run)) {
      return;
    }
    requireSmall(graph.terminals().size(), graph.vertexCount());
    Network network = Network.ofEdgeWeights(graph);
    int[] sites = IntStream.concat(graph.terminals().stream(), centres(network)).toArray();
    DistanceBound.submit(graph, Regions.connect(network, Selection.of(sites)), run);
    // Up to 12 terminals, the guarantee of the spanning tree that it starts from is the stronger.
    if (graph.weights().isExact() && graph.terminals().size() > 12) {
      run.claim(GUARANTEE);
    }
  }

  private static IntStream centres(Network network) {
    Selection terminals = network.terminals();
    long[][] distances =
        terminals.stream().mapToObj(from -> distancesFrom(from, network)).toArray(long[][]::new);
    var tree =
        new Bottlenecks(
            Arrays.stream(distances)
                .map(row -> terminals.stream().mapToLong(to -> row[to]).toArray())
                .toArray(long[][]::new));
    List<Triple> triples = profitableTriples(distances, tree);
    IntStream.Builder centres = IntStream.builder();
    while (!triples.isEmpty()) {
      Triple best = Collections.max(triples, Comparator.comparingLong(each -> each.profit(tree)));
      tree.merge(best.a(), best.b(), best.c());
      centres.add(best.centre());
      triples.removeIf(triple -> triple.profit(tree) <= 0);
    }
    return centres.build();
  }

  /** A merge never raises a profit, so the other triples need not be kept. */
  private static List<Triple> profitableTriples(long[][] distances, Bottlenecks tree) {
    var triples = new ArrayList<Triple>();
    for (int a = 0; a < distances.length; a++) {
      for (int b = 0; b < a; b++) {
        for (int c = 0; c < b; c++) {
          Triple triple = centred(a, b, c, distances);
          if (triple.profit(tree) > 0) {
            triples.add(triple);
          }
        }
      }
    }
    return triples;
  }

  private static Triple centred(int a, int b, int c, long[][] distances) {
    int centre = -1;
    long least = Long.MAX_VALUE;
    for (int vertex = 0; vertex < distances[a].length; vertex++) {
      if (distances[a][vertex] != ShortestPaths.UNREACHED) {
        long cost = distances[a][vertex] + distances[b][vertex] + distances[c][vertex];
        if (cost < least) {
          least = cost;
          centre = vertex;
        }
      }
    }
    return new Triple(a, b, c, centre, least);
  }

  private static long[] distancesFrom(int terminal, Network network) {
    ShortestPaths paths = network.newSearch();
    paths.addSource(terminal);
    paths.settleAll();
    return IntStream.range(0, network.graph().vertexCount()).mapToLong(paths::distance).toArray();
  }

  private static void requireSmall(long terminals, long vertices) {
    if (terminals > MOST_TERMINALS
        || terminals * vertices > MOST_DISTANCES
        || terminals * terminals * terminals * vertices / 6 > MOST_CENTRES_TRIED) {
      throw new BadInputException(
          "zelikovsky tries every vertex with every three terminals, which is too slow for %d terminals among %d vertices; use auto, mehlhorn or takahashi-matsuyama"
              .formatted(terminals, vertices));
    }
  }
}
