package greedy.solver.steiner.degreeboundedtree;

import greedy.model.Rows;
import greedy.model.graph.DegreeBoundedInstance;
import greedy.model.graph.Graph;
import greedy.model.structure.IndexSet;
import greedy.search.Budget;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Iterated local search. A kick swings a few neighbouring edges at random; chains then take away
 * the overload and lighten the tree around them, and the outcome is kept unless it is much worse.
 */
final class TreeSearch {
  private static final double HEAT = 5;

  /** In a larger graph there is not time to undo a loss, nor to keep a copy of each better tree. */
  private static final int MOST_VERTICES_TO_HEAT = 2000;

  private static final int MOST_KICK_SWINGS = 6;
  private static final int KICK_CANDIDATES = 8;

  private final DegreeBoundedInstance instance;
  private final Graph graph;
  private final Candidates candidates;
  private final MovingTree tree;
  private final Chains chains;
  private final Budget budget;
  private final IndexSet unsettled;

  TreeSearch(DegreeBoundedInstance instance, Candidates candidates, Tree start, Budget budget) {
    this.instance = instance;
    this.graph = instance.graph();
    this.candidates = candidates;
    this.tree = new MovingTree(instance, start);
    this.chains = new Chains(graph, candidates, tree, budget);
    this.budget = budget;
    this.unsettled = new IndexSet(graph.vertexCount());
    budget.spend(100L * graph.vertexCount());
  }

  /** Applies chains until none helps. Overload goes first, as the budget may not last. */
  void descend() {
    for (int vertex : tree.overloaded().toArray()) {
      while (tree.room(vertex) < 0 && budget.remains() && chains.relieve(vertex)) {
        tree.commit();
      }
    }
    IntStream.range(0, graph.vertexCount()).forEach(unsettled::add);
    settle();
    tree.commit();
  }

  /**
   * Kicks the tree so many times, or until the budget ends, and returns the best tree met.
   *
   * @param bound a bound on the optimum; the further off it is, the more a kick may lose
   */
  Tree explore(long kicks, double bound, SplittableRandom random) {
    Tree best = Tree.of(instance, tree.edges());
    double gapPerVertex = Math.max(0, best.weight() - bound) / graph.vertexCount();
    double heat = graph.vertexCount() <= MOST_VERTICES_TO_HEAT ? HEAT * gapPerVertex : 0;
    for (long kick = 0; kick < kicks && budget.remains(); kick++) {
      long overload = tree.overload();
      double tolerated =
          tree.weight() - heat * (kicks - kick) / kicks * Math.log(1 - random.nextDouble());
      kick(random);
      settle();
      if (tree.overload() > overload
          || (tree.overload() == overload && tree.weight() > tolerated)) {
        tree.undoTo(0);
      }
      tree.commit();
      if (heat > 0 && tree.overload() == 0 && tree.weight() < best.weight()) {
        best = Tree.of(instance, tree.edges());
        budget.spend(4L * graph.vertexCount());
      }
    }
    Tree last = Tree.of(instance, tree.edges());
    return last.promisesMoreThan(best) ? last : best;
  }

  private void kick(SplittableRandom random) {
    IndexSet overloaded = tree.overloaded();
    int vertex =
        overloaded.isEmpty() || random.nextBoolean()
            ? random.nextInt(graph.vertexCount())
            : overloaded.get(random.nextInt(overloaded.size()));
    Rows edges = candidates.edges();
    int wanted = 2 + random.nextInt(MOST_KICK_SWINGS - 1);
    for (int tries = 0; tries < 4 * wanted && tree.swings() < wanted; tries++) {
      int end = tree.firstEnd(vertex);
      for (int skips = random.nextInt(KICK_CANDIDATES); skips > 0; skips--) {
        end = tree.nextEnd(end) == Buckets.NONE ? tree.firstEnd(vertex) : tree.nextEnd(end);
      }
      int pivot = tree.pivotOf(end);
      int choice = random.nextInt(Math.min(KICK_CANDIDATES, edges.size(pivot)));
      int edge = edges.item(edges.start(pivot) + choice);
      if (edge != tree.edgeOf(end) && tree.trySwing(end, edge)) {
        vertex = tree.vertexAt(end);
      } else if (random.nextBoolean()) {
        vertex = pivot;
      }
      budget.spend(150);
    }
    unsettleSince(0);
  }

  private void settle() {
    while (!unsettled.isEmpty() && budget.remains()) {
      int vertex = unsettled.get(unsettled.size() - 1);
      unsettled.remove(vertex);
      int before = tree.swings();
      if (tree.room(vertex) < 0 ? chains.relieve(vertex) : chains.lighten(vertex)) {
        unsettleSince(before);
      }
    }
  }

  private void unsettleSince(int firstSwing) {
    for (int swing = firstSwing; swing < tree.swings(); swing++) {
      unsettled.add(graph.source(tree.edgeDroppedBy(swing)));
      unsettled.add(graph.target(tree.edgeDroppedBy(swing)));
      unsettled.add(tree.vertexAt(tree.endMovedBy(swing)));
    }
  }
}
