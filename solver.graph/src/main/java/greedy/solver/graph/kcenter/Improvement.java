package greedy.solver.graph.kcenter;

import greedy.api.Run;
import greedy.model.points.Centers;
import greedy.model.points.Siting;
import greedy.search.Budget;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Shares the work of improving a traversal between recentering, covering and packing. */
final class Improvement {
  private static final long MOST_PHASE_STEPS = 150_000_000;
  private static final long LEAST_PHASE_STEPS = 1_000_000;
  private static final double STEPS_PER_PAIR = 2000;
  private static final int RECENTERING_PASSES = 10;
  private static final int PROBES_PER_PHASE = 10;

  /** Covering pays off only with several clients for each center. */
  private static final int CLIENTS_PER_CENTER = 5;

  /** The steps that each second of a time limit can spare for finding clients. */
  private static final double CLIENT_STEPS_PER_SECOND = 1e8;

  private static final long LONGEST_ROUND = 1L << 40;

  private final Ground ground;
  private final Run<Centers> run;
  private final Incumbent incumbent;
  private final Clients clients = new Clients();
  private final SplittableRandom random;
  private final long phaseSteps;

  Improvement(FarthestFirst first, Ground ground, Run<Centers> run) {
    this.ground = ground;
    this.run = run;
    incumbent = new Incumbent(first, run);
    random = new SplittableRandom(run.seed());
    int size = ground.siting().size();
    phaseSteps =
        (long) Math.min(MOST_PHASE_STEPS, LEAST_PHASE_STEPS + STEPS_PER_PAIR * size * size);
  }

  /** Runs each phase once, for a number of steps that depends on the instance alone. */
  void improveOnce(FarthestFirst first) {
    long steps =
        phaseSteps + 2 * first.coverage().takeSteps() + RECENTERING_PASSES * ground.passSteps();
    new Recentering(ground, incumbent).settle(first, Budget.of(run, steps));
    if (canCover((double) phaseSteps)) {
      new RadiusSearch(ground, clients, incumbent, random, run)
          .descend(phaseSteps / PROBES_PER_PHASE, Budget.of(run, phaseSteps));
      new BoundSearch(ground, clients, incumbent).raise(Budget.of(run, phaseSteps));
    }
  }

  /** Runs ever longer rounds on all threads. The first thread also works on the bound. */
  void improveUntilStopped() {
    boolean covers = canCover(run.secondsLeft() * CLIENT_STEPS_PER_SECOND);
    List<SplittableRandom> randoms = Stream.generate(random::split).limit(run.threads()).toList();
    run.inParallel(worker -> runRounds(covers, worker == 0, randoms.get(worker)));
  }

  private void runRounds(boolean covers, boolean proves, SplittableRandom ownRandom) {
    Ground own = Ground.of(ground.siting());
    var radii = new RadiusSearch(own, clients, incumbent, ownRandom, run);
    var bounds = new BoundSearch(own, clients, incumbent);
    long steps = 2 * phaseSteps;
    while (!run.shouldStop() && !incumbent.isOptimal()) {
      if (covers) {
        radii.descend(steps / PROBES_PER_PHASE, Budget.of(run, steps));
      }
      if (covers && proves) {
        bounds.raise(Budget.of(run, steps));
      }
      if (!covers || clients.isFull()) {
        new Recentering(own, incumbent).shake(ownRandom, Budget.of(run, 2 * steps));
      }
      steps = Math.min(LONGEST_ROUND, steps * 3 / 2);
    }
  }

  private boolean canCover(double steps) {
    Siting siting = ground.siting();
    double needed = Math.min(siting.size(), (double) CLIENTS_PER_CENTER * siting.k());
    return needed * (double) ground.ballSteps() <= steps;
  }
}
