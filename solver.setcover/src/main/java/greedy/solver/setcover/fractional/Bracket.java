package greedy.solver.setcover.fractional;

import greedy.api.Run;
import greedy.api.Witness;
import greedy.model.sets.Shares;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The cheapest shares and the best prices so far. Safe for several threads. */
final class Bracket {
  /** Below this gap, the optimum may be recognised by rounding to the grids that follow. */
  private static final double NEAR = 1e-4;

  private static final long SHARE_GRID = Shares.WHOLE / 10_000;
  private static final double PRICE_GRID = 0x1p-10;

  private final Program whole;
  private final Run<Shares> run;
  private @Nullable Shares unsentShares;
  private double @Nullable [] unsentPrices;
  private double cost = Double.POSITIVE_INFINITY;
  private double bound = -1;

  Bracket(Program whole, Run<Shares> run) {
    this.whole = whole;
    this.run = run;
  }

  /** Takes any shares of a programme's sets, and repairs them. */
  void considerShares(Program program, double[] shares) {
    if (isWithin(1 + NEAR)) {
      considerShares(program, shares, SHARE_GRID);
    }
    considerShares(program, shares, 1);
  }

  /** Takes prices at which no set is worth more than it costs. */
  void considerPrices(double[] prices) {
    if (isWithin(1 + NEAR)) {
      double[] round =
          Arrays.stream(prices).map(price -> Math.rint(price / PRICE_GRID) * PRICE_GRID).toArray();
      keep(new Pricing(whole, round).fitted());
    }
    keep(prices);
  }

  /** Whether the cost is known to be within this factor of the optimum. */
  synchronized boolean isWithin(double ratio) {
    return cost <= ratio * bound;
  }

  /** Offers whatever has improved since the last time. */
  synchronized void submit() {
    if (unsentShares != null) {
      run.offer(unsentShares);
      unsentShares = null;
    }
    if (unsentPrices != null) {
      run.prove(Witness.of("element-prices").with("prices", unsentPrices));
      unsentPrices = null;
    }
  }

  private void considerShares(Program program, double[] shares, long grid) {
    long[] rounded =
        Arrays.stream(shares)
            .mapToLong(share -> Math.round(Math.min(1, share) * Shares.WHOLE / grid) * grid)
            .toArray();
    long[] parts = Repair.of(program, rounded);
    double repaired = program.costOf(parts);
    synchronized (this) {
      if (repaired < cost) {
        cost = repaired;
        unsentShares = program.sharesOf(parts);
      }
    }
  }

  private synchronized void keep(double[] prices) {
    double sum = Arrays.stream(prices).sum();
    if (sum > bound) {
      bound = sum;
      unsentPrices = prices;
    }
  }
}
