package greedy.solver.graph.independentset;

import greedy.model.Rows;
import greedy.model.structure.IntList;
import greedy.search.Budget;
import java.util.Arrays;
import java.util.HashSet;
import java.util.SplittableRandom;

/**
 * The linear programme that gives each vertex a share from 0 to 1, and no clique more than 1 in
 * all. The prices of its cliques bound the weight of an independent set.
 *
 * <p>Each round drops idle cliques, adds those that the shares overfill, and then takes primal-dual
 * steps (Pock and Chambolle 2011), which unlike subgradient steps carry on undisturbed when the
 * cliques change.
 */
final class CliqueProgram {
  private static final int STEPS_PER_ROUND = 40;
  private static final double OVERFULL = 1.01;
  private static final double SLACK = 0.8;

  /** Shares that differ by less than this are taken in random order, to vary the cliques. */
  private static final double NOISE = 0.05;

  private final WeightedGraph graph;
  private final SplittableRandom random;
  private final double[] shares;
  private final double[] loads;

  /** How much price is worth one share: the mean weight. */
  private final double scale;

  private PricedCliques cliques;

  CliqueProgram(WeightedGraph graph, PricedCliques start, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
    shares = new double[graph.vertexCount()];
    loads = new double[graph.vertexCount()];
    Arrays.setAll(shares, vertex -> graph.weight(vertex) > 0 ? 0.5 : 0);
    scale = Arrays.stream(graph.copyOfWeights()).filter(weight -> weight > 0).average().orElse(1);
    cliques = start;
  }

  /** Runs one round, and returns its mean prices, which swing less than the last ones. */
  PricedCliques round(Budget budget) {
    renewCliques(budget);
    Rows members = cliques.members();
    double[] paces = new double[shares.length];
    for (int at = 0; at < members.totalSize(); at++) {
      paces[members.item(at)] += scale;
    }
    Arrays.setAll(paces, vertex -> 1 / Math.max(scale, paces[vertex]));
    double[] ahead = new double[shares.length];
    double[] sums = new double[members.count()];
    load(cliques);
    int steps = 0;
    do {
      moveShares(paces, ahead);
      movePrices(ahead, sums);
      budget.spend(2L * shares.length + 2L * members.totalSize() + 6L * members.count());
    } while (++steps < STEPS_PER_ROUND && budget.remains());
    for (int clique = 0; clique < sums.length; clique++) {
      sums[clique] /= steps;
    }
    return new PricedCliques(members, sums);
  }

  /** The most that an independent set weighs by these prices, not yet checked. */
  double boundBy(PricedCliques priced) {
    load(priced);
    double bound = Arrays.stream(priced.prices()).sum();
    for (int vertex = 0; vertex < loads.length; vertex++) {
      bound += Math.max(0, (double) graph.weight(vertex) - loads[vertex]);
    }
    return bound;
  }

  /** Raises the shares of vertices that outweigh their load, and looks as far again ahead. */
  private void moveShares(double[] paces, double[] ahead) {
    for (int vertex = 0; vertex < shares.length; vertex++) {
      double moved =
          shares[vertex] + paces[vertex] * ((double) graph.weight(vertex) - loads[vertex]);
      moved = Math.max(0, Math.min(1, moved));
      ahead[vertex] = 2 * moved - shares[vertex];
      shares[vertex] = moved;
    }
  }

  /** Raises the prices of overfull cliques, lowers the others, and adds them all to the sums. */
  private void movePrices(double[] ahead, double[] sums) {
    Rows members = cliques.members();
    double[] prices = cliques.prices();
    for (int clique = 0; clique < prices.length; clique++) {
      double excess = fill(members, clique, ahead) - 1;
      double change = Math.max(-prices[clique], scale * excess / members.size(clique));
      prices[clique] += change;
      sums[clique] += prices[clique];
      charge(members, clique, change);
    }
  }

  private void renewCliques(Budget budget) {
    var renewed = new PricedCliques.Builder();
    var known = new HashSet<Long>();
    Rows members = cliques.members();
    for (int clique = 0; clique < members.count(); clique++) {
      if (cliques.prices()[clique] > 0 || fill(members, clique, shares) > SLACK) {
        renewed.add(members, clique, cliques.prices()[clique]);
        known.add(members.stream(clique).mapToLong(CliqueProgram::fingerprint).sum());
      }
    }
    var grower =
        new CliqueGrower(
            graph.neighbors(),
            vertex -> graph.weight(vertex) > 0,
            vertex -> shares[vertex] + NOISE * random.nextDouble());
    for (int seed = 0; seed < shares.length && budget.remains(); seed++) {
      if (shares[seed] > 0) {
        IntList clique = grower.grow(seed);
        double fill = 0;
        long fingerprint = 0;
        for (int position = 0; position < clique.size(); position++) {
          fill += shares[clique.get(position)];
          fingerprint += fingerprint(clique.get(position));
        }
        if (fill > OVERFULL && known.add(fingerprint)) {
          renewed.add(clique, 0);
        }
      }
    }
    cliques = renewed.build();
    budget.spend(grower.work() + 100L * known.size());
  }

  /** Two cliques whose sums of these collide only cost the programme one of them. */
  private static long fingerprint(int vertex) {
    return new SplittableRandom(vertex).nextLong();
  }

  private void load(PricedCliques priced) {
    Arrays.fill(loads, 0);
    for (int clique = 0; clique < priced.prices().length; clique++) {
      charge(priced.members(), clique, priced.prices()[clique]);
    }
  }

  private void charge(Rows members, int clique, double price) {
    for (int at = members.start(clique); at < members.end(clique); at++) {
      loads[members.item(at)] += price;
    }
  }

  private static double fill(Rows members, int clique, double[] byVertex) {
    double fill = 0;
    for (int at = members.start(clique); at < members.end(clique); at++) {
      fill += byVertex[members.item(at)];
    }
    return fill;
  }
}
