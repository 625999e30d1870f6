package greedy.solver.graph.kcenter;

import greedy.model.graph.Graph;
import greedy.model.points.Siting;
import greedy.model.structure.IntList;
import greedy.search.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The ground of a graph. Each of its searches is set up on first use, and then reused. */
final class GraphGround implements Ground {
  /** A ball is taken to hold about this many clusters. */
  private static final int CLUSTERS_PER_BALL = 8;

  private final Siting siting;
  private final Graph graph;
  private @Nullable Dijkstra fromPermitted;

  /** Between uses, every vertex is infinitely far. */
  private @Nullable Dijkstra open;

  /** Between uses, every vertex is at distance 0, so that no path enters it. */
  private @Nullable Dijkstra closed;

  GraphGround(Siting siting, Graph graph) {
    this.siting = siting;
    this.graph = graph;
  }

  @Override
  public Siting siting() {
    return siting;
  }

  @Override
  public Coverage newCoverage() {
    return new GraphCoverage(graph);
  }

  @Override
  public Site nearestPermitted(int point) {
    if (fromPermitted == null) {
      fromPermitted = new Dijkstra(graph, Double.POSITIVE_INFINITY);
      for (int site = 0; site < siting.size(); site++) {
        if (siting.mayBeCenter(site)) {
          fromPermitted.addSource(site, site);
        }
      }
      fromPermitted.spread();
    }
    double distance = fromPermitted.distance(point);
    return Double.isFinite(distance) ? new Site(fromPermitted.label(point), distance) : Site.NONE;
  }

  @Override
  public Ball ball(int point, double limit, Budget budget) {
    if (open == null) {
      open = new Dijkstra(graph, Double.POSITIVE_INFINITY);
    }
    var reached = new IntList();
    open.addSource(point, 0);
    open.spread(limit, reached::add);
    budget.spend(open.takeSteps());
    int[] sites = Arrays.stream(reached.toArray()).filter(siting::mayBeCenter).toArray();
    var ball = new Ball(sites, Arrays.stream(sites).mapToDouble(open::distance).toArray());
    open.exchange(reached.toArray(), Double.POSITIVE_INFINITY);
    return ball;
  }

  @Override
  public double[] measure(int source, int[] members, Budget budget) {
    if (closed == null) {
      closed = new Dijkstra(graph, 0);
    }
    closed.exchange(members, Double.POSITIVE_INFINITY);
    closed.addSource(source, 0);
    closed.spread();
    budget.spend(closed.takeSteps());
    return closed.exchange(members, 0);
  }

  @Override
  public long passSteps() {
    return (long) Dijkstra.STEPS_PER_VERTEX * graph.vertexCount()
        + 2L * Dijkstra.STEPS_PER_ARC * graph.edgeCount();
  }

  @Override
  public long ballSteps() {
    return passSteps() / Math.max(1, siting.k() / CLUSTERS_PER_BALL);
  }
}
