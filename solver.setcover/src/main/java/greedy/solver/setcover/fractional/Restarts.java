package greedy.solver.setcover.fractional;

import greedy.search.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Runs {@link PrimalDual} in ever longer rounds, each on the sets that look promising when it
 * starts. Belongs to one thread.
 */
final class Restarts {
  private static final int FIRST_STEPS = 10;
  private static final double GROWTH = 1.15;

  /** No round changes the balance by more than this factor. */
  private static final double MOST_REBALANCING = 4;

  private final Program whole;
  private final Bracket bracket;
  private final double[] shares;
  private double[] prices;
  private Pricing pricing;
  private double balance;
  private double steps = FIRST_STEPS;

  /** Starts from no shares, and prices that spread each element's cheapest set evenly. */
  Restarts(Program whole, Bracket bracket) {
    this.whole = whole;
    this.bracket = bracket;
    shares = new double[whole.setCount()];
    double[] ones = new double[whole.elementCount()];
    Arrays.fill(ones, 1);
    prices = new Pricing(whole, ones).fitted();
    pricing = new Pricing(whole, prices);
    balance = Math.max(1e-9, Arrays.stream(prices).average().orElse(0));
  }

  private Restarts(Restarts other) {
    whole = other.whole;
    bracket = other.bracket;
    shares = other.shares.clone();
    prices = other.prices;
    pricing = other.pricing;
    balance = other.balance;
    steps = other.steps;
  }

  /** A copy whose rounds are longer by a factor. Which length is best differs among instances. */
  Restarts stretched(double factor) {
    var copy = new Restarts(this);
    copy.steps *= factor;
    return copy;
  }

  /** Runs one round, or what the budget allows of it, and reports to the bracket. */
  void round(Budget budget) {
    int[] sets =
        IntStream.range(0, shares.length)
            .filter(set -> shares[set] > 0 || pricing.isPromising(set))
            .toArray();
    Program core = whole.restrictedTo(sets);
    double[] start = Arrays.stream(sets).mapToDouble(set -> shares[set]).toArray();
    var method = new PrimalDual(core, start, prices, balance);
    for (int step = 0; step < steps && budget.remains(); step++) {
      method.step();
      budget.spend(2 * core.size());
    }
    steps *= GROWTH;
    balance *=
        Math.max(1 / MOST_REBALANCING, Math.min(MOST_REBALANCING, Math.sqrt(method.imbalance())));
    for (int set = 0; set < sets.length; set++) {
      shares[sets[set]] = method.shares()[set];
    }
    prices = method.prices();
    pricing = new Pricing(whole, prices);
    bracket.considerShares(core, method.shares());
    bracket.considerPrices(pricing.fitted());
    budget.spend(2 * whole.size() + 10 * core.size());
  }
}
