package greedy.solver.steiner.network;

import greedy.model.Names;
import greedy.model.Selection;
import greedy.model.Weights;
import greedy.model.graph.Graph;
import greedy.model.structure.IntList;
import greedy.model.structure.Order;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A smaller network with the same trees as some edges of a larger one. Dead ends are dropped, and
 * each chain of vertices with two edges and no terminal becomes one edge. The edges of the smaller
 * network ascend by cost, and so do the arcs that leave each vertex.
 */
final class Reduction {
  private final Network whole;
  private final BitSet kept;
  private final int[] degrees;

  /** For each chain, its first arc in the larger network; in the order of the smaller's edges. */
  private final int[] firstArcs;

  private final Network network;

  /** Takes over the set of edges, which must connect the terminals. */
  Reduction(Network whole, BitSet edges) {
    this.whole = whole;
    kept = edges;
    degrees = new int[whole.vertexCount()];
    for (int edge = kept.nextSetBit(0); edge >= 0; edge = kept.nextSetBit(edge + 1)) {
      degrees[whole.graph().source(edge)]++;
      degrees[whole.graph().target(edge)]++;
    }
    IntStream.range(0, degrees.length).forEach(this::dropDeadEnd);
    int[] chains =
        IntStream.range(0, whole.arcCount())
            .filter(arc -> kept.get(whole.edge(arc)) && isJunction(whole.tail(arc)))
            .filter(arc -> whole.tail(arc) < farEnd(arc))
            .toArray();
    long[] costs = Arrays.stream(chains).mapToLong(this::costOfChain).toArray();
    int[] order = Order.ascending(chains.length, chain -> costs[chain]);
    firstArcs = Arrays.stream(order).map(chain -> chains[chain]).toArray();
    network = networkOfChains(edge -> costs[order[edge]]);
  }

  Network network() {
    return network;
  }

  /** A tree of the smaller network, in the larger. */
  int[] expand(int[] tree) {
    var edges = new IntList();
    for (int edge : tree) {
      for (int arc = firstArcs[edge]; arc >= 0; arc = next(arc)) {
        edges.add(whole.edge(arc));
      }
    }
    return edges.toArray();
  }

  /** A tree of kept edges in the smaller network, less any branch that ends within a chain. */
  int[] contract(int[] tree) {
    var inTree = new BitSet();
    Arrays.stream(tree).forEach(inTree::set);
    return IntStream.range(0, firstArcs.length)
        .filter(edge -> isChainWithin(firstArcs[edge], inTree))
        .toArray();
  }

  private boolean isChainWithin(int firstArc, BitSet edges) {
    int arc = firstArc;
    while (arc >= 0 && edges.get(whole.edge(arc))) {
      arc = next(arc);
    }
    return arc < 0;
  }

  private void dropDeadEnd(int start) {
    int vertex = start;
    while (degrees[vertex] == 1 && !whole.isTerminal(vertex)) {
      int arc = keptArc(vertex, -1);
      kept.clear(whole.edge(arc));
      degrees[vertex]--;
      vertex = whole.head(arc);
      degrees[vertex]--;
    }
  }

  private Network networkOfChains(IntToLongFunction edgeCost) {
    int[] junctions = IntStream.range(0, degrees.length).filter(this::isJunction).toArray();
    int[] numbers = new int[degrees.length];
    for (int number = 0; number < junctions.length; number++) {
      numbers[junctions[number]] = number;
    }
    var sources = new IntList();
    var targets = new IntList();
    for (int arc : firstArcs) {
      sources.add(numbers[whole.tail(arc)]);
      targets.add(numbers[farEnd(arc)]);
    }
    Graph graph =
        Graph.of(Names.numbered(junctions.length), sources, targets, Weights.ones(sources.size()))
            .withTerminals(
                Selection.of(whole.terminals().stream().map(at -> numbers[at]).toArray()));
    return new Network(
        graph, edgeCost, Arrays.stream(junctions).mapToLong(whole::vertexCost).toArray());
  }

  private boolean isJunction(int vertex) {
    return degrees[vertex] > 2 || whole.isTerminal(vertex);
  }

  private int farEnd(int firstArc) {
    int last = firstArc;
    for (int arc = firstArc; arc >= 0; arc = next(arc)) {
      last = arc;
    }
    return whole.head(last);
  }

  /** The cost of a chain's edges and inner vertices. */
  private long costOfChain(int firstArc) {
    long cost = 0;
    for (int arc = firstArc; arc >= 0; arc = next(arc)) {
      cost += isJunction(whole.head(arc)) ? whole.edgeCost(arc) : whole.cost(arc);
    }
    return cost;
  }

  /** The arc after this one in its chain, or -1. */
  private int next(int arc) {
    return isJunction(whole.head(arc)) ? -1 : keptArc(whole.head(arc), whole.reverse(arc));
  }

  private int keptArc(int vertex, int except) {
    int arc = whole.start(vertex);
    while (arc == except || !kept.get(whole.edge(arc))) {
      arc++;
    }
    return arc;
  }
}
