package greedy.solver.steiner.network;

import greedy.model.graph.ShortestPaths;
import greedy.search.Budget;
import java.util.BitSet;
import java.util.Optional;

/**
 * What an ascent left unpaid of each arc. A tree directed away from the root costs at least the
 * bound plus the reduced costs of its arcs, so good trees keep to arcs that are paid for.
 */
final class ReducedCosts {
  /** How much longer an arc seems for not being paid for in full. */
  private static final int UNPAID_FACTOR = 4;

  private final Network network;
  private final int root;
  private final long bound;
  private final long[] byReverse;

  /** Keeps the array, which holds each arc's reduced cost at the position of its reverse. */
  ReducedCosts(Network network, int root, long bound, long[] byReverse) {
    this.network = network;
    this.root = root;
    this.bound = bound;
    this.byReverse = byReverse;
  }

  int root() {
    return root;
  }

  long bound() {
    return bound;
  }

  long of(int arc) {
    return byReverse[network.reverse(arc)];
  }

  /** A tree grown from the root that prefers paid arcs, unless the budget runs out first. */
  Optional<int[]> guidedTree(Budget budget) {
    var paths =
        new ShortestPaths(
            network.graph(), arc -> network.cost(arc) * (of(arc) > 0 ? UNPAID_FACTOR : 1));
    var tree = new GrowingTree(network, paths, root);
    while (!tree.isComplete() && budget.remains()) {
      budget.spend(GrowingTree.STEPS_PER_ARC * tree.attachNearest());
    }
    return tree.isComplete() ? Optional.of(tree.edges()) : Optional.empty();
  }

  /** The edges that may be in a tree of at most this cost whose leaves are all terminals. */
  BitSet edgesWithin(long cost) {
    var fromRoot = new ShortestPaths(network.graph(), this::of);
    fromRoot.addSource(root);
    fromRoot.settleAll();
    var toLeaf = new ShortestPaths(network.graph(), arc -> byReverse[arc]);
    network.terminals().stream().filter(leaf -> leaf != root).forEach(toLeaf::addSource);
    toLeaf.settleAll();
    var edges = new BitSet();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      int tail = network.tail(arc);
      if (fromRoot.isReached(tail)
          && fromRoot.distance(tail) + of(arc) + toLeaf.distance(network.head(arc))
              <= cost - bound) {
        edges.set(network.edge(arc));
      }
    }
    return edges;
  }
}
