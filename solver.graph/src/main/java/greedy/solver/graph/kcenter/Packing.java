package greedy.solver.graph.kcenter;

import greedy.api.Witness;
import greedy.model.Rows;
import greedy.search.Budget;
import greedy.search.Subgradient;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Seeks weights on the clients of a covering that outweigh the free centers while no site has more
 * than 1. They maximise the Lagrangian bound of the cover.
 */
final class Packing {
  /** Far more than the rounding of the sums here, so that the exact check agrees. */
  private static final double MARGIN = 1 + 1e-7;

  private final Covering covering;
  private final Rows members;

  private Packing(Covering covering) {
    this.covering = covering;
    this.members = covering.members();
  }

  /** A witness that so many centers cannot solve the covering, if one is found. */
  static Optional<Witness> refute(Covering covering, int centers, Budget budget) {
    var packing = new Packing(covering);
    double[] weights = new double[covering.holders().count()];
    OptionalInt uncoverable = covering.uncoverable();
    if (uncoverable.isPresent()) {
      weights[uncoverable.getAsInt()] = 1;
      return Optional.of(packing.witnessOf(weights));
    }
    Arrays.fill(weights, 1);
    var ascent = new Subgradient(packing::evaluate, packing.fitted(weights));
    while (ascent.value() <= centers * MARGIN) {
      if (ascent.hasConverged() || !budget.remains()) {
        return Optional.empty();
      }
      ascent.step(centers * 1.02 + 0.5);
      budget.spend(packing.members.totalSize() + 10L * weights.length);
    }
    return Optional.of(packing.witnessOf(packing.fitted(ascent.multipliers())));
  }

  /** All the weight, less that by which sites have more than 1. */
  private double evaluate(double[] weights, double[] slope) {
    Arrays.fill(slope, 1);
    double value = 0;
    for (double weight : weights) {
      value += weight;
    }
    for (int set = 0; set < members.count(); set++) {
      double load = loadOf(set, weights);
      if (load > 1) {
        value -= load - 1;
        for (int at = members.start(set); at < members.end(set); at++) {
          slope[members.item(at)]--;
        }
      }
    }
    return value;
  }

  /** Scales each weight down by its heaviest site, which loses no more than the overloads. */
  private double[] fitted(double[] weights) {
    double[] fitted = weights.clone();
    for (int set = 0; set < members.count(); set++) {
      double load = loadOf(set, weights);
      for (int at = members.start(set); at < members.end(set) && load > 1; at++) {
        int element = members.item(at);
        fitted[element] = Math.min(fitted[element], weights[element] / load);
      }
    }
    return fitted;
  }

  private double loadOf(int set, double[] weights) {
    double load = 0;
    for (int at = members.start(set); at < members.end(set); at++) {
      load += weights[members.item(at)];
    }
    return load;
  }

  private Witness witnessOf(double[] weights) {
    int[] support =
        IntStream.range(0, weights.length).filter(element -> weights[element] > 0).toArray();
    return Witness.of("fractional-packing")
        .with("radius", covering.highestRadius())
        .with("points", Arrays.stream(support).map(covering::pointOf).toArray())
        .with("weights", Arrays.stream(support).mapToDouble(element -> weights[element]).toArray());
  }
}
