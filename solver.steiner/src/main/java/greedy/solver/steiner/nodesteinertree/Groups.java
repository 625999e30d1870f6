package greedy.solver.steiner.nodesteinertree;

import greedy.model.Rows;
import greedy.model.graph.Graph;
import greedy.model.graph.ShortestPaths;
import greedy.model.structure.IndexSet;
import greedy.model.structure.IntList;
import greedy.model.structure.Order;
import greedy.model.structure.UnionFind;
import java.util.Arrays;
import java.util.Objects;

/** The vertices bought so far, at first the terminals, in their connected groups. */
final class Groups {
  private final Graph graph;
  private final Rows neighbors;
  private final IndexSet bought;
  private final UnionFind groups;
  private final IntList edges = new IntList();
  private final ShortestPaths paths;

  /** For each group, the neighbour of the centre in hand at which its leg starts, or -1. */
  private final int[] hipOfGroup;

  private final IntList groupsInReach = new IntList();
  private final long[] lengths;

  Groups(Graph graph) {
    this.graph = graph;
    neighbors = graph.neighbors();
    bought = new IndexSet(graph.vertexCount());
    groups = new UnionFind(graph.vertexCount());
    paths = new ShortestPaths(graph, arc -> graph.vertexWeights().units(neighbors.item(arc)));
    hipOfGroup = new int[graph.vertexCount()];
    lengths = new long[graph.terminals().size()];
    Arrays.fill(hipOfGroup, -1);
    graph.terminals().stream().forEach(this::buy);
  }

  int count() {
    return bought.size() - edges.size();
  }

  int[] bought() {
    return bought.toArray();
  }

  /** A spanning tree of each group. */
  int[] edges() {
    return edges.toArray();
  }

  /**
   * The spider that costs least per leg, for two or more groups that can be connected.
   *
   * <p>One search from all groups at once finds it. If a leg passed a vertex that is nearer to
   * another group, the path between those two groups would be a spider at least as cheap.
   */
  Spider cheapestSpider() {
    paths.clear();
    Arrays.stream(bought()).forEach(paths::addSource);
    paths.settleAll();
    Spider best = null;
    for (int centre = 0; centre < graph.vertexCount(); centre++) {
      if (paths.isReached(centre) && !bought.contains(centre)) {
        findHips(centre);
        if (groupsInReach.size() >= 2) {
          Spider spider = cheapestAt(centre);
          best = best == null || spider.isCheaperThan(best) ? spider : best;
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  /** Buys the spider that was found last. */
  void buy(Spider spider) {
    findHips(spider.centre());
    int[] hips = Arrays.stream(groupsInReach.toArray()).map(group -> hipOfGroup[group]).toArray();
    int[] byLength = Order.ascending(hips.length, leg -> paths.distance(hips[leg]));
    buy(spider.centre());
    for (int leg = 0; leg < spider.legs(); leg++) {
      int hip = hips[byLength[leg]];
      for (int at = hip; paths.lastEdge(at) >= 0; at = graph.opposite(paths.lastEdge(at), at)) {
        buy(at);
      }
    }
  }

  private void buy(int vertex) {
    bought.add(vertex);
    for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
      if (bought.contains(neighbors.item(at)) && groups.union(vertex, neighbors.item(at))) {
        edges.add(graph.incidentEdges().item(at));
      }
    }
  }

  private void findHips(int centre) {
    while (!groupsInReach.isEmpty()) {
      hipOfGroup[groupsInReach.removeLast()] = -1;
    }
    for (int at = neighbors.start(centre); at < neighbors.end(centre); at++) {
      int hip = neighbors.item(at);
      int group = groups.find(paths.origin(hip));
      if (hipOfGroup[group] < 0) {
        groupsInReach.add(group);
        hipOfGroup[group] = hip;
      } else if (paths.distance(hip) < paths.distance(hipOfGroup[group])) {
        hipOfGroup[group] = hip;
      }
    }
  }

  /** Takes the two shortest legs, and each further one that does not raise the cost per leg. */
  private Spider cheapestAt(int centre) {
    int reachable = groupsInReach.size();
    for (int at = 0; at < reachable; at++) {
      lengths[at] = paths.distance(hipOfGroup[groupsInReach.get(at)]);
    }
    Arrays.sort(lengths, 0, reachable);
    long cost = graph.vertexWeights().units(centre);
    int legs = 0;
    while (legs < reachable && (legs < 2 || lengths[legs] <= cost / legs)) {
      cost += lengths[legs++];
    }
    return new Spider(centre, cost, legs);
  }
}
