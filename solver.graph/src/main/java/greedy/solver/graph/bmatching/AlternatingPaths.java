package greedy.solver.graph.bmatching;

import greedy.model.Rows;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.model.graph.MatchingInstance;
import greedy.model.structure.IndexHeap;
import greedy.model.structure.IndexSet;
import greedy.model.structure.IntList;
import greedy.search.Budget;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Improves a matching along paths that add and remove edges in turn. Prices guide the search: a
 * path can gain only the prices of the free places that it fills, less what its edges waste.
 *
 * <p>State {@code 2v} is at vertex v before adding an edge, and {@code 2v + 1} before removing one.
 */
final class AlternatingPaths {
  private static final int SCANS_PER_SEARCH = 20_000;
  private static final int FIRST_SCANS = 60;

  private final Graph graph;
  private final Matching matching;
  private final double[] prices;
  private final double[] wastes;
  private final int[] parentEdges;
  private final IndexSet reached;
  private final IndexHeap frontier;

  /** The edges toggled since the last state that was kept. */
  private final IntList log = new IntList();

  private int barred = -1;

  AlternatingPaths(MatchingInstance instance, Matching matching, double[] prices) {
    this.graph = instance.graph();
    this.matching = matching;
    this.prices = prices;
    int states = 2 * graph.vertexCount();
    wastes = new double[states];
    parentEdges = new int[states];
    reached = new IndexSet(states);
    frontier = new IndexHeap(states);
  }

  /** Searches from each vertex with a free place that has a price: near first, then further. */
  void improve(Budget budget) {
    for (int scans = FIRST_SCANS; scans < 8 * SCANS_PER_SEARCH; scans *= 8) {
      for (int vertex = 0; vertex < prices.length && budget.remains(); vertex++) {
        fill(vertex, scans, budget);
        log.clear();
      }
    }
  }

  /** Improves, then throws out random edges and repairs, keeping what is no worse. */
  void explore(Budget budget, SplittableRandom random, Consumer<Selection> offer) {
    improve(budget);
    offer.accept(matching.toSolution());
    long offered = matching.weight();
    for (long round = 1; budget.remains(); round++) {
      int edge = random.nextInt(graph.edgeCount());
      if (matching.has(edge)) {
        replace(edge, budget);
      }
      if (matching.weight() > offered && round % graph.edgeCount() == 0) {
        offered = matching.weight();
        offer.accept(matching.toSolution());
      }
    }
    offer.accept(matching.toSolution());
  }

  private void replace(int edge, Budget budget) {
    long before = matching.weight();
    toggle(edge);
    barred = edge;
    fill(graph.source(edge), SCANS_PER_SEARCH, budget);
    barred = -1;
    fill(graph.target(edge), SCANS_PER_SEARCH, budget);
    undoTo(matching.weight() < before ? 0 : log.size());
    log.clear();
  }

  private void fill(int vertex, int scans, Budget budget) {
    boolean isGaining = prices[vertex] > 0;
    while (isGaining && matching.room(vertex) > 0 && budget.remains()) {
      isGaining = search(vertex, scans, budget);
      reached.clear();
      frontier.clear();
    }
  }

  /** Applies the least wasteful path from a vertex that gains, and returns whether it found one. */
  private boolean search(int start, int scans, Budget budget) {
    Rows edges = graph.incidentEdges();
    reach(2 * start, 0, -1);
    for (int scanned = 0; !frontier.isEmpty() && scanned < scans; ) {
      int state = frontier.pop();
      int vertex = state / 2;
      boolean adds = state % 2 == 0;
      boolean mayGain =
          adds
              ? wastes[state] + prices[vertex] < prices[start]
              : matching.room(vertex) > 0 && wastes[state] < prices[start] + prices[vertex];
      if (mayGain && tryPathTo(state, budget)) {
        return true;
      }
      int end = Math.min(edges.end(vertex), edges.start(vertex) + scans);
      for (int at = edges.start(vertex); at < end; at++) {
        int edge = edges.item(at);
        if (matching.has(edge) != adds && edge != barred) {
          int far = graph.neighbors().item(at);
          double profit = graph.weight(edge) - prices[vertex] - prices[far];
          reach(
              2 * far + (adds ? 1 : 0), wastes[state] + Math.max(0, adds ? -profit : profit), edge);
        }
      }
      scanned += end - edges.start(vertex);
      budget.spend(4L * (1 + end - edges.start(vertex)));
    }
    return false;
  }

  private void reach(int state, double waste, int edge) {
    if (!reached.contains(state) || (frontier.contains(state) && waste < wastes[state])) {
      reached.add(state);
      wastes[state] = waste;
      parentEdges[state] = edge;
      frontier.put(state, waste);
    }
  }

  /** A path around an odd cycle may use an edge twice or overfill its start, so it is tried out. */
  private boolean tryPathTo(int last, Budget budget) {
    int mark = log.size();
    long before = matching.weight();
    boolean isSimple = true;
    int state = last;
    while (parentEdges[state] >= 0 && isSimple) {
      int edge = parentEdges[state];
      isSimple = matching.has(edge) == (state % 2 == 0);
      toggle(edge);
      state = 2 * graph.opposite(edge, state / 2) + 1 - state % 2;
    }
    budget.spend(log.size() - mark);
    boolean gains =
        isSimple
            && matching.weight() > before
            && matching.room(last / 2) >= 0
            && matching.room(state / 2) >= 0;
    undoTo(gains ? log.size() : mark);
    return gains;
  }

  private void toggle(int edge) {
    matching.toggle(edge);
    log.add(edge);
  }

  private void undoTo(int mark) {
    while (log.size() > mark) {
      matching.toggle(log.removeLast());
    }
  }
}
