package greedy.solver.setcover.submodular;

import greedy.model.submodular.SubmodularInstance;
import greedy.search.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Iterated greedy, after Jacobs and Brusco (1995): drop a few picks, reach the target again at
 * slightly shaken costs, and prune. Dearer outcomes are mostly undone. Belongs to one thread.
 */
final class Rebuilding {
  private static final int MOST_DROPPED = 5;
  private static final double SHAKE = 0.3;

  /** What a dropped pick costs extra, as a share, so that others get their chance. */
  private static final double SURCHARGE = 0.3;

  /** The mean rise in cost that is let pass, as a share of the cost of one pick. */
  private static final double TOLERANCE = 0.05;

  /** About the work of admitting the candidates of a trial, so a slow function gets a sample. */
  private static final long ADMISSION_STEPS = 1_000_000;

  private static final int LEAST_ADMITTED = 16;
  private static final int TRIAL_STEPS = 500;

  private final Incumbent incumbent;
  private final int[] pool;
  private final SplittableRandom random;
  private final Picks picks;
  private final LazyGreedy greedy;

  /** One in so many items of the pool is a candidate in a trial. */
  private int stride;

  /** Starts from the incumbent, and draws on a pool of free items. */
  Rebuilding(
      SubmodularInstance instance, Incumbent incumbent, int[] pool, SplittableRandom random) {
    this.incumbent = incumbent;
    this.pool = pool;
    this.random = random;
    picks = new Picks(instance);
    greedy = new LazyGreedy(picks, instance.items().size());
    Arrays.stream(incumbent.items()).forEach(picks::add);
    stride = widestStride();
  }

  /** Searches until the budget ends, and hands the cheapest picks to the incumbent. */
  void improve(Budget budget) {
    int[] best = picks.toArray();
    long bestCost = picks.cost();
    while (budget.remains()) {
      long workBefore = picks.work();
      tryOnce(budget);
      budget.spend(picks.work() - workBefore + TRIAL_STEPS);
      if (picks.cost() < bestCost) {
        best = picks.toArray();
        bestCost = picks.cost();
      }
    }
    incumbent.consider(best, bestCost);
  }

  private void tryOnce(Budget budget) {
    int[] before = picks.toArray();
    long costBefore = picks.cost();
    long missingBefore = picks.missing();
    int[] dropped = drop(before);
    admitSample();
    for (int item : dropped) {
      greedy.admit(item, shaken(item) * (1 + SURCHARGE));
    }
    greedy.finish(budget::remains);
    if (picks.missing() > 0) {
      picks.become(before);
      return;
    }
    picks.prune();
    double tolerance = TOLERANCE * random.nextExponential() * costBefore / (before.length + 1);
    // At the same cost, value to spare may later let a pick go.
    boolean worse =
        picks.cost() == costBefore
            ? picks.missing() > missingBefore
            : picks.cost() - costBefore > tolerance;
    if (worse) {
      picks.become(before);
    }
  }

  /** Removes and returns a few of the current picks, whose order it changes. */
  private int[] drop(int[] current) {
    int count = Math.min(current.length, 1 + random.nextInt(MOST_DROPPED));
    for (int at = 0; at < count; at++) {
      int other = random.nextInt(at, current.length);
      int item = current[other];
      current[other] = current[at];
      current[at] = item;
      picks.remove(item);
    }
    return Arrays.copyOf(current, count);
  }

  private void admitSample() {
    long workBefore = picks.work();
    for (int at = random.nextInt(stride); at < pool.length; at += stride) {
      if (!picks.contains(pool[at])) {
        greedy.admit(pool[at], shaken(pool[at]));
      }
    }
    double fitting = (double) stride * (picks.work() - workBefore) / ADMISSION_STEPS;
    stride = (int) Math.min(widestStride(), 1 + fitting);
  }

  private int widestStride() {
    return 1 + pool.length / LEAST_ADMITTED;
  }

  private double shaken(int item) {
    return picks.costOf(item) * (1 + SHAKE * random.nextDouble());
  }
}
