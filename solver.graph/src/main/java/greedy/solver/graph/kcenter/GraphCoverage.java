package greedy.solver.graph.kcenter;

import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.model.structure.IndexHeap;
import greedy.search.Budget;
import java.util.stream.IntStream;

/**
 * A coverage of a graph. It keeps the farthest vertex of each block, and renews only stale ones.
 */
final class GraphCoverage implements Coverage {
  private static final int BLOCK = 32;

  private final int size;
  private final Dijkstra paths;

  /** The blocks by negated distance. A key is at most the true one, since distances only fall. */
  private final IndexHeap blocks;

  private int centerCount;

  GraphCoverage(Graph graph) {
    size = graph.vertexCount();
    paths = new Dijkstra(graph, Double.POSITIVE_INFINITY);
    blocks = new IndexHeap(size / BLOCK + 1);
    for (int block = 0; block * (long) BLOCK < size; block++) {
      blocks.put(block, Double.NEGATIVE_INFINITY);
    }
  }

  @Override
  public void add(int center) {
    paths.addSource(center, centerCount++);
  }

  @Override
  public int farthest() {
    paths.spread();
    while (true) {
      int farthest = farthestOf(blocks.peek());
      if (-paths.distance(farthest) == blocks.leastKey()) {
        return farthest;
      }
      blocks.put(blocks.peek(), -paths.distance(farthest));
    }
  }

  @Override
  public double radius() {
    return paths.distance(farthest());
  }

  @Override
  public Selection servers() {
    paths.spread();
    return Selection.of(IntStream.range(0, size).map(paths::label).toArray());
  }

  @Override
  public void serveFromNearest(Budget budget) {
    paths.spread();
  }

  @Override
  public long takeSteps() {
    return paths.takeSteps();
  }

  private int farthestOf(int block) {
    int farthest = block * BLOCK;
    for (int vertex = farthest + 1; vertex < Math.min(size, (block + 1L) * BLOCK); vertex++) {
      farthest = paths.distance(vertex) > paths.distance(farthest) ? vertex : farthest;
    }
    return farthest;
  }
}
