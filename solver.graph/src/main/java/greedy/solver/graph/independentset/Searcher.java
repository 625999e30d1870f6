package greedy.solver.graph.independentset;

import greedy.api.Run;
import greedy.search.Budget;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One thread's local search on a kernel: annealing, and edge weighting where that suits. */
final class Searcher {
  /** Where both methods run, edge weighting gets this many times the steps of annealing. */
  private static final int WEIGHTING_PER_ANNEALING = 5;

  private final WeightedGraph graph;
  private final Incumbent incumbent;
  private final Run<?> run;
  private final SplittableRandom random;
  private @Nullable EdgeWeighting weighting;

  Searcher(WeightedGraph graph, Incumbent incumbent, Run<?> run, SplittableRandom random) {
    this.graph = graph;
    this.incumbent = incumbent;
    this.run = run;
    this.random = random;
  }

  /** Searches for about so many steps. */
  void search(long steps) {
    if (EdgeWeighting.suits(graph)) {
      long annealingSteps = steps / (1 + WEIGHTING_PER_ANNEALING);
      anneal(annealingSteps);
      weigh(Budget.of(run, steps - annealingSteps));
    } else {
      anneal(steps);
    }
  }

  private void anneal(long steps) {
    incumbent.merge(new Annealing(graph, incumbent.set(), random).cool(steps, run));
  }

  /** Goes on where the last call stopped, because the edge weights are what it has learnt. */
  private void weigh(Budget budget) {
    if (weighting == null) {
      weighting = new EdgeWeighting(graph.neighbors(), incumbent.set(), random);
    }
    Optional<boolean[]> found;
    do {
      found = weighting.findLarger(incumbent.size(), budget);
      found.ifPresent(incumbent::merge);
    } while (found.isPresent());
  }
}
