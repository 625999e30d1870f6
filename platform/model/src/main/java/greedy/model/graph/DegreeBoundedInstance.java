package greedy.model.graph;

/**
 * A graph whose lightest spanning tree of bounded degree is wanted.
 *
 * @param graph the graph, which may have loops, parallel edges and negative weights
 * @param degree the most edges of the tree that may meet at a vertex; at least 2
 */
public record DegreeBoundedInstance(Graph graph, int degree) {
  /** Refuses a degree below 2. */
  public DegreeBoundedInstance {
    if (degree < 2) {
      throw new IllegalArgumentException("the degree must be at least 2");
    }
  }
}
