package greedy.solver.steiner.network;

import greedy.api.Run;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.SplittableRandom;

/**
 * One thread's search for trees. Each round anneals on the edges that the bound has not ruled out,
 * and then on the union of the last few trees, where the good parts of each can combine.
 */
final class Improver {
  private static final double HEAT = 0.2;
  private static final int MIXED_TREES = 4;
  private static final int MIXING_SHARE = 4;
  private static final double GROWTH_PER_ROUND = 1.25;

  /** A tree that gets fewer passes than this has no time to recover from the full heat. */
  private static final int PASSES_FOR_FULL_HEAT = 20_000;

  private final Network network;
  private final Bounds bounds;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final Run<?> run;
  private final Deque<int[]> recent = new ArrayDeque<>();

  Improver(
      Network network, Bounds bounds, Incumbent incumbent, SplittableRandom random, Run<?> run) {
    this.network = network;
    this.bounds = bounds;
    this.incumbent = incumbent;
    this.random = random;
    this.run = run;
  }

  /** Ever longer rounds, at heats from a third of the usual to three times it. */
  void searchUntilStopped(long firstSteps) {
    for (double steps = (double) firstSteps; !run.shouldStop(); steps *= GROWTH_PER_ROUND) {
      round(Math.pow(3, random.nextDouble(-1, 1)), (long) steps);
    }
  }

  void round(double relativeHeat, long steps) {
    if (run.shouldStop()) {
      return;
    }
    int[] start = incumbent.tree();
    BitSet promising = bounds.reducedCosts().edgesWithin(incumbent.cost());
    recent.addFirst(anneal(promising, start, relativeHeat * HEAT, steps));
    incumbent.consider(recent.getFirst());
    if (recent.size() > MIXED_TREES) {
      recent.removeLast();
    }
    var union = new BitSet();
    Arrays.stream(start).forEach(union::set);
    recent.forEach(tree -> Arrays.stream(tree).forEach(union::set));
    incumbent.consider(anneal(union, incumbent.tree(), HEAT / 2, steps / MIXING_SHARE));
  }

  private int[] anneal(BitSet edges, int[] tree, double heat, long steps) {
    if (run.shouldStop()) {
      return tree;
    }
    Arrays.stream(tree).forEach(edges::set);
    var reduction = new Reduction(network, edges);
    int[] start = reduction.contract(tree);
    double affordable = Math.min(1, (double) steps / start.length / PASSES_FOR_FULL_HEAT);
    var annealing = new Annealing(reduction.network(), start, random);
    return reduction.expand(annealing.cool(heat * affordable, steps, run));
  }
}
