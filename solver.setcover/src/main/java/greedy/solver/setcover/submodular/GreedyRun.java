package greedy.solver.setcover.submodular;

import greedy.api.Guarantee;
import greedy.api.Run;
import greedy.api.Witness;
import greedy.model.Selection;
import greedy.model.structure.Order;
import greedy.model.submodular.SubmodularInstance;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** One run of Wolsey's algorithm, with what its guarantee and its bound need to know of it. */
final class GreedyRun {
  /** With less work done than this, the run is worth finishing even when asked to stop. */
  private static final long QUICK_STEPS = 100_000_000;

  private static final int LONGEST_HARMONIC_SUM = 10_000;
  private static final double EULER_GAMMA_ROUNDED_UP = 0.5772156650;

  private final SubmodularInstance instance;
  private final Run<Selection> run;
  private final Picks picks;
  private final int[] free;
  private final long firstMissing;
  private long lastMissing;
  private long largestGain = 1;
  private OptionalInt widest = OptionalInt.empty();

  /** How many items were picked when what was missing, at the going rate, was worth most. */
  private int peak;

  private double peakWorth;

  GreedyRun(SubmodularInstance instance, Run<Selection> run) {
    this.instance = instance;
    this.run = run;
    picks = new Picks(instance);
    free = instance.freeItems();
    firstMissing = picks.missing();
  }

  Picks picks() {
    return picks;
  }

  /** The item of largest gain, if that is over one unit and it was not picked. */
  OptionalInt widestLeftOut() {
    return widest.stream().filter(item -> !picks.contains(item)).findAny();
  }

  /** Offers a solution with its guarantee and bound, or proves that there is none and says so. */
  boolean submit() {
    pickGreedily();
    boolean faithful = !mustHurry();
    if (!faithful) {
      pickAnyhow();
    }
    if (picks.missing() > 0) {
      run.prove(Witness.of("unreachable-target"));
      return false;
    }
    run.offer(picks.toSolution());
    if (faithful) {
      if (instance.costs().isExact()) {
        run.claim(guarantee());
      }
      run.prove(GainBound.witness(instance, Arrays.copyOf(picks.toArray(), peak)));
    }
    return true;
  }

  private void pickGreedily() {
    var greedy = new LazyGreedy(picks, instance.items().size());
    for (int at = 0; at < free.length && !mustHurry(); at++) {
      long gain = greedy.admit(free[at], (double) picks.costOf(free[at]));
      if (gain > largestGain) {
        largestGain = gain;
        widest = OptionalInt.of(free[at]);
      }
    }
    for (int count = 0; greedy.hasWork() && !mustHurry(); ) {
      lastMissing = picks.missing();
      double worth = greedy.leastRate() * (double) lastMissing;
      if (greedy.step()) {
        if (worth > peakWorth) {
          peakWorth = worth;
          peak = count;
        }
        count++;
      }
    }
  }

  private boolean mustHurry() {
    return run.shouldStop() && picks.missing() > 0 && picks.work() > QUICK_STEPS;
  }

  /** In random order, since neighbours in a file tend to be alike. */
  private void pickAnyhow() {
    int[] keys = new SplittableRandom(run.seed()).ints(free.length).toArray();
    for (int position : Order.ascending(keys.length, each -> keys[each])) {
      int item = free[position];
      if (picks.missing() > 0 && !picks.contains(item) && picks.gain(item) > 0) {
        picks.add(item);
      }
    }
  }

  /** The better of two of Wolsey's ratios. The first needs gains counted in whole units. */
  private Guarantee guarantee() {
    double harmonic = harmonic(largestGain);
    double logarithmic = firstMissing > 0 ? 1 + Math.log((double) firstMissing / lastMissing) : 1;
    double ratio = Math.min(harmonic, logarithmic);
    String formula =
        harmonic <= logarithmic
            ? "H(" + largestGain + ")"
            : "1 + ln(" + firstMissing + "/" + lastMissing + ")";
    return new Guarantee(
        ratio,
        String.format(
            Locale.ROOT,
            "at most %s = %.2f times the optimum",
            formula,
            Math.ceil(ratio * 100) / 100));
  }

  private static double harmonic(long count) {
    return count <= LONGEST_HARMONIC_SUM
        ? LongStream.rangeClosed(1, count).mapToDouble(term -> 1.0 / term).sum()
        : Math.log((double) count) + EULER_GAMMA_ROUNDED_UP + 0.5 / count;
  }
}
