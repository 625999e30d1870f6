package greedy.solver.graph.independentset;

import greedy.api.Run;
import greedy.model.Selection;
import greedy.model.graph.CoverGraph;
import greedy.model.structure.Order;
import greedy.search.Budget;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The search behind the default solvers of independent set and vertex cover. Reductions shrink the
 * graph to a kernel, local search works on that, and priced cliques give the bound.
 */
public final class HeaviestSet {
  /** Where the main method was published. */
  public static final String CITATION =
      "S. Cai, K. Su, C. Luo and A. Sattar, NuMVC: an efficient local search algorithm for minimum vertex cover, 2013";

  private static final long REDUCTION_STEPS = 50_000_000;
  private static final long BOUND_STEPS = 60_000_000;
  private static final long SEARCH_STEPS = 180_000_000;
  private static final int SEARCH_STEPS_PER_SIZE = 15;

  /** A small graph gets its size squared times this many steps, so that it is done at once. */
  private static final int SMALL_GRAPH_FACTOR = 20;

  /** The linear programme beats the greedy packing only after some rounds of about this cost. */
  private static final int LEAST_BOUND_STEPS_PER_SIZE = 100;

  private final CoverGraph instance;
  private final WeightedGraph whole;
  private final Run<Selection> run;
  private final Function<IntPredicate, Selection> solutionOf;

  private HeaviestSet(
      CoverGraph instance, Run<Selection> run, Function<IntPredicate, Selection> solutionOf) {
    this.instance = instance;
    this.whole = WeightedGraph.of(instance);
    this.run = run;
    this.solutionOf = solutionOf;
  }

  /**
   * Offers heavier and heavier independent sets without forced vertices, and proves bounds.
   *
   * @param start an independent set, which is offered first with every vertex that still fits
   * @param solutionOf turns the test for a set's vertices into a solution of the run's problem
   */
  public static void improve(
      CoverGraph instance,
      IntPredicate start,
      Run<Selection> run,
      Function<IntPredicate, Selection> solutionOf) {
    var search = new HeaviestSet(instance, run, solutionOf);
    boolean[] set = new boolean[instance.vertexCount()];
    IntStream.range(0, set.length).filter(start).forEach(vertex -> set[vertex] = true);
    search.offer(set);
    if (!run.shouldStop()) {
      search.reduceAndSearch();
    }
  }

  private void reduceAndSearch() {
    Kernel peeled = Kernel.of(whole);
    var bound = new CliqueBound(Reductions.peel(peeled), peeled.lightened(), run);
    if (run.shouldStop()) {
      return;
    }
    Kernel kernel = Reductions.exhaust(peeled, Budget.of(run, REDUCTION_STEPS));
    if (run.shouldStop()) {
      return;
    }
    WeightedGraph graph = kernel.graph();
    var incumbent = new Incumbent(graph, greedySet(graph), set -> offer(kernel.lift(set)));
    if (LEAST_BOUND_STEPS_PER_SIZE * whole.size() <= BOUND_STEPS) {
      bound.tighten(Budget.of(run, stepsFor(whole, BOUND_STEPS)));
    }
    var random = new SplittableRandom(run.seed());
    long steps = stepsFor(graph, SEARCH_STEPS) + SEARCH_STEPS_PER_SIZE * graph.size();
    var first = new Searcher(graph, incumbent, run, random.split());
    first.search(steps);
    if (!run.isTimed() || run.shouldStop()) {
      return;
    }
    if (graph.vertexCount() == 0) {
      bound.tighten(Budget.untilStopped(run));
      return;
    }
    List<SplittableRandom> randoms =
        random.splits(run.threads()).map(SplittableRandom.class::cast).toList();
    run.inParallel(
        worker -> {
          var searcher =
              worker == 0 ? first : new Searcher(graph, incumbent, run, randoms.get(worker));
          searchUntilStopped(searcher, steps, worker == 0 ? bound::tighten : unused -> {});
        });
  }

  /** Doubles the length of each search, but ends the last in time, since annealing must cool. */
  private void searchUntilStopped(Searcher searcher, long firstSteps, Consumer<Budget> between) {
    double steps = (double) firstSteps;
    while (!run.shouldStop()) {
      double before = run.secondsLeft();
      between.accept(Budget.of(run, (long) steps));
      searcher.search((long) steps);
      double fitting = 0.9 * run.secondsLeft() / Math.max(1e-6, before - run.secondsLeft());
      steps *= Math.min(2, fitting);
    }
  }

  private static long stepsFor(WeightedGraph graph, long most) {
    return (long) Math.min((double) most, SMALL_GRAPH_FACTOR * Math.pow((double) graph.size(), 2));
  }

  private static boolean[] greedySet(WeightedGraph graph) {
    if (graph.isUniform()) {
      return MinDegree.setOf(graph.neighbors());
    }
    return graph.takeInOrder(
        Order.descending(
            graph.vertexCount(),
            v -> Order.keyOf((double) graph.weight(v) / (graph.neighbors().size(v) + 1))));
  }

  /** Offers a set with every vertex that still fits, which leaves no redundant one in a cover. */
  private void offer(boolean[] set) {
    for (int vertex = 0; vertex < set.length; vertex++) {
      if (!set[vertex]) {
        whole.addIfFree(vertex, set);
      }
    }
    run.offer(solutionOf.apply(vertex -> set[vertex] && !instance.isForced(vertex)));
  }
}
