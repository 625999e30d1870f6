package greedy.solver.steiner.nodesteinertree;

import greedy.api.Guarantee;
import greedy.api.Run;
import greedy.api.Witness;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Klein and Ravi's algorithm, a spider at a time, with the best moats that it meets on the way. */
final class SpiderGreedy {
  private final Graph graph;
  private final Groups groups;

  /** Sums of multiples of this are exact up to the total weight, so the checker rounds nothing. */
  private final double widthStep;

  private Witness moats = moats(new int[0], 0);
  private double bound;

  /** Starts on a graph whose terminals are connected. */
  SpiderGreedy(Graph graph) {
    this.graph = graph;
    groups = new Groups(graph);
    long total = Arrays.stream(graph.vertexWeights().toUnits()).sum();
    widthStep = Math.min(1, Math.ulp((double) total + 1));
  }

  /** The most vertices and edges that the spiders still to come will visit. */
  long workLeft() {
    return (groups.count() - 1) * ((long) graph.vertexCount() + graph.edgeCount());
  }

  boolean isComplete() {
    return groups.count() <= 1;
  }

  void buyCheapestSpider() {
    Spider spider = groups.cheapestSpider();
    double width = spider.costPerLeg(widthStep);
    if (groups.count() * width > bound) {
      bound = groups.count() * width;
      moats = moats(groups.bought(), width);
    }
    groups.buy(spider);
  }

  int[] tree() {
    return groups.edges();
  }

  /** Offers the complete tree, with its guarantee and its bound. */
  void submit(Run<Selection> run) {
    run.offer(Selection.of(tree()));
    if (graph.vertexWeights().isExact()) {
      run.claim(guarantee(graph.terminals().size()));
    }
    run.prove(moats);
  }

  private static Guarantee guarantee(int terminals) {
    if (terminals <= 2) {
      return new Guarantee(1, "optimal for at most two terminals");
    }
    double ratio = IntStream.rangeClosed(2, terminals).mapToDouble(i -> 2.0 / i).sum();
    return new Guarantee(ratio, "at most 2(H(" + terminals + ") - 1) times the optimum");
  }

  private static Witness moats(int[] bought, double width) {
    return Witness.of("moats").with("bought", bought).with("width", width);
  }
}
