package greedy.solver.steiner.network;

import greedy.api.Run;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** Simulated annealing of one tree by {@link Bypass} and {@link Graft}, on a reduced network. */
final class Annealing {
  private static final int STEPS_PER_MOVE = 20;
  private static final int LEAST_REACH = 8;
  private static final int LONGEST_WALK = 3;
  private static final int SAMPLED_KEY_PATHS = 31;

  /** The share of the steps after which no move may raise the cost. */
  private static final double COLD_AFTER = 0.9;

  private final Network network;
  private final SplittableRandom random;
  private final Effort effort = new Effort();
  private final Forest forest;
  private final Bypass bypass;
  private final Graft graft;

  /** Takes a network with two or more terminals, as a {@link Reduction} makes it. */
  Annealing(Network network, int[] tree, SplittableRandom random) {
    this.network = network;
    this.random = random;
    forest = new Forest(network, tree, effort);
    var probe = new Probe(network, forest, effort, random);
    bypass = new Bypass(network, forest, probe, effort, random);
    graft = new Graft(network, forest, probe, effort);
  }

  /**
   * Cools for so many steps, and returns the best tree seen between sweeps.
   *
   * @param heat the first temperature, as a share of the cost of a typical key path
   */
  int[] cool(double heat, long steps, Run<?> run) {
    double hottest = heat * (double) typicalKeyPathCost();
    long start = effort.steps();
    int[] best = forest.edges();
    long leastCost = forest.cost();
    for (double done = 0; done < 1 && !run.shouldStop(); ) {
      for (int moves = forest.size(); moves > 0 && done < 1 && !run.shouldStop(); moves--) {
        move(hottest * Math.max(0, 1 - done / COLD_AFTER));
        done = (double) (effort.steps() - start) / (double) steps;
      }
      if (forest.cost() <= leastCost) {
        leastCost = forest.cost();
        best = forest.edges();
      }
    }
    return best;
  }

  Forest forest() {
    return forest;
  }

  /** Tries a random move, and keeps it by the rule of Metropolis. */
  void move(double temperature) {
    effort.add(STEPS_PER_MOVE);
    long mostCost = forest.cost() + (long) (temperature * random.nextExponential());
    int vertex = forest.randomVertex(random);
    boolean isTree = true;
    if (random.nextBoolean()) {
      isTree = bypass.attempt(vertex, randomReach(), mostCost);
    } else {
      graftNear(vertex);
    }
    if (isTree && forest.cost() <= mostCost) {
      forest.commit();
    } else {
      forest.rollBack();
    }
  }

  /** Twice the reach is half as likely, so every scale gets about the same work. */
  private int randomReach() {
    return (int) Math.min(forest.size(), LEAST_REACH / (1 - random.nextDouble()));
  }

  private void graftNear(int start) {
    int vertex = start;
    for (int steps = 1 + random.nextInt(LONGEST_WALK); steps > 0; steps--) {
      // The lesser of two draws favours the cheap arcs, which come first.
      int degree = network.degree(vertex);
      int rank = Math.min(random.nextInt(degree), random.nextInt(degree));
      vertex = network.head(network.start(vertex) + rank);
    }
    if (!forest.contains(vertex)) {
      graft.attempt(vertex, keyPathCostAt(start));
    }
  }

  private long typicalKeyPathCost() {
    return LongStream.generate(() -> keyPathCostAt(forest.randomVertex(random)))
        .limit(SAMPLED_KEY_PATHS)
        .sorted()
        .toArray()[SAMPLED_KEY_PATHS / 2];
  }

  /** What removing a key path at a vertex would save. */
  private long keyPathCostAt(int vertex) {
    long before = forest.cost();
    int arc = forest.firstArc(vertex);
    forest.cut(arc);
    forest.prune(vertex, Forest.NONE);
    forest.prune(network.head(arc), Forest.NONE);
    long saving = before - forest.cost();
    forest.rollBack();
    return saving;
  }
}
