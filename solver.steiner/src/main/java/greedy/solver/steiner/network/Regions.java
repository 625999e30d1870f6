package greedy.solver.steiner.network;

import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.model.graph.ShortestPaths;
import greedy.model.structure.IntList;
import greedy.model.structure.Order;
import greedy.model.structure.UnionFind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Gives each vertex to its nearest site, and links the sites across their regions' borders. */
public final class Regions {
  private final Network network;
  private final Graph graph;
  private final ShortestPaths paths;
  private final IntList tree = new IntList();
  private final BitSet linkedToSite = new BitSet();

  private Regions(Network network, Selection sites) {
    this.network = network;
    graph = network.graph();
    paths = network.newSearch();
    sites.stream().forEach(paths::addSource);
    paths.settleAll();
  }

  /**
   * The paths of a minimum spanning tree of connected sites under shortest-path distance. Within a
   * region all paths follow one tree, so together they have no cycle, and only sites are leaves.
   */
  public static int[] connect(Network network, Selection sites) {
    return new Regions(network, sites).kruskal();
  }

  private int[] kruskal() {
    int[] crossings = IntStream.range(0, graph.edgeCount()).filter(this::isCrossing).toArray();
    long[] lengths = Arrays.stream(crossings).mapToLong(this::lengthThrough).toArray();
    var sites = new UnionFind(graph.vertexCount());
    for (int crossing : Order.ascending(crossings.length, at -> lengths[at])) {
      int edge = crossings[crossing];
      if (sites.union(paths.origin(graph.source(edge)), paths.origin(graph.target(edge)))) {
        tree.add(edge);
        linkToSite(graph.source(edge));
        linkToSite(graph.target(edge));
      }
    }
    return tree.toArray();
  }

  private boolean isCrossing(int edge) {
    return paths.isReached(graph.source(edge))
        && paths.origin(graph.source(edge)) != paths.origin(graph.target(edge));
  }

  private long lengthThrough(int edge) {
    return paths.distance(graph.source(edge))
        + network.edgeCost(network.arcOf(edge))
        + paths.distance(graph.target(edge));
  }

  private void linkToSite(int start) {
    int vertex = start;
    while (paths.lastEdge(vertex) >= 0 && !linkedToSite.get(vertex)) {
      linkedToSite.set(vertex);
      tree.add(paths.lastEdge(vertex));
      vertex = graph.opposite(paths.lastEdge(vertex), vertex);
    }
  }
}
