package greedy.model.points;

import greedy.model.Names;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Function;

/**
 * An instance of k-center: points to serve, and the rules for choosing centers among them. The
 * points are those of a space, or the vertices of a graph with its shortest paths. Immutable.
 */
public final class Siting {
  private final Object ground;
  private final Names points;
  private final int k;
  private final Selection required;
  private final BitSet excluded = new BitSet();

  private Siting(Object ground, Names points, int k, Selection required, Selection excluded) {
    this.ground = ground;
    this.points = points;
    this.k = k;
    this.required = required;
    excluded.stream().forEach(point -> this.excluded.set(Objects.checkIndex(point, size())));
    required.stream().forEach(point -> Objects.checkIndex(point, size()));
    if (k < 1 || required.size() > k) {
      throw new IllegalArgumentException("k must be at least 1, and cover the required centers");
    }
    if (required.stream().filter(this::mayBeCenter).distinct().count() < required.size()) {
      throw new IllegalArgumentException("a required center is repeated or excluded");
    }
  }

  /** At most {@code k} centers anywhere in a space. */
  public static Siting in(Space space, int k) {
    return new Siting(space, space.names(), k, Selection.of(), Selection.of());
  }

  /** At most {@code k} centers anywhere on a graph, whose weights must not be negative. */
  public static Siting on(Graph graph, int k) {
    if (graph.weights().firstNegative().isPresent()) {
      throw new IllegalArgumentException("an edge has a negative weight");
    }
    return new Siting(graph, graph.vertices(), k, Selection.of(), Selection.of());
  }

  /** The same points, of which some must be centers and others must not. */
  public Siting restricted(Selection newRequired, Selection newExcluded) {
    return new Siting(ground, points, k, newRequired, newExcluded);
  }

  /** Applies to the space or the graph whichever function takes it. */
  public <R> R map(Function<Space, R> inSpace, Function<Graph, R> onGraph) {
    return ground instanceof Graph graph ? onGraph.apply(graph) : inSpace.apply((Space) ground);
  }

  /** The names of the points. */
  public Names points() {
    return points;
  }

  /** How many points there are. */
  public int size() {
    return points.size();
  }

  /** The most centers that a solution may have, the required ones included. */
  public int k() {
    return k;
  }

  /** The points that must be centers. */
  public Selection required() {
    return required;
  }

  /** How many centers may be chosen beyond the required ones. */
  public int freeCenters() {
    return k - required.size();
  }

  /** Whether a point is not excluded. An excluded point must still be served. */
  public boolean mayBeCenter(int point) {
    return !excluded.get(point);
  }

  /** Whether any point is excluded. */
  public boolean hasExclusions() {
    return !excluded.isEmpty();
  }
}
