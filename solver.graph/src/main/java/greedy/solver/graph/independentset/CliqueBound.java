package greedy.solver.graph.independentset;

import greedy.api.Run;
import greedy.search.Budget;
import java.util.SplittableRandom;

/** Proves bounds by priced cliques: first by a greedy packing, then by the linear programme. */
final class CliqueBound {
  private static final int PATIENCE_ROUNDS = 30;

  /** A round that lowers the bound by less than this share of it has made no progress. */
  private static final double LEAST_PROGRESS = 1e-5;

  private final PricedCliques settled;
  private final Run<?> run;
  private final CliqueProgram program;
  private double bound;
  private int idleRounds;

  /**
   * Proves the first bound.
   *
   * @param settled cliques whose prices stay as they are
   * @param rest the graph, with those prices taken off its weights
   */
  CliqueBound(PricedCliques settled, WeightedGraph rest, Run<?> run) {
    this.settled = settled;
    this.run = run;
    PricedCliques packed = CliquePacking.of(rest);
    run.prove(settled.plus(packed).witness());
    program = new CliqueProgram(rest, packed, new SplittableRandom(run.seed()));
    bound = program.boundBy(packed);
  }

  void tighten(Budget budget) {
    while (budget.remains() && !hasConverged()) {
      PricedCliques priced = program.round(budget);
      double reached = program.boundBy(priced);
      if (Math.floor(reached) < Math.floor(bound)) {
        run.prove(settled.plus(priced).witness());
      }
      idleRounds = reached < bound * (1 - LEAST_PROGRESS) ? 0 : idleRounds + 1;
      bound = Math.min(bound, reached);
    }
  }

  boolean hasConverged() {
    return idleRounds >= PATIENCE_ROUNDS;
  }
}
