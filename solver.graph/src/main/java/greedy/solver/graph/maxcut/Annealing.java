package greedy.solver.graph.maxcut;

import greedy.api.Run;
import greedy.model.Selection;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Simulated annealing in sweeps over the vertices, cooling at an even pace. */
final class Annealing {
  /** Temperatures are in units of the typical gain. Above the first, a cut is all but random. */
  private static final double HOTTEST = 0.42;

  private static final double COLDEST = 0.06;
  private static final int TOLERANCES = 1 << 12;
  private static final int BLOCK = 1 << 8;
  private static final int MOST_FINAL_SWEEPS = 3;

  /** A deadline is met with this share of its time, which leaves the rest for the check. */
  private static final double TIME_SHARE = 0.96;

  private final Cut cut;
  private final SplittableRandom random;
  private final double scale;

  /** Draws of -ln u, so that a step costs a look-up and no exponential. */
  private final double[] tolerances = new double[TOLERANCES + BLOCK];

  Annealing(Cut cut, SplittableRandom random) {
    this.cut = cut;
    this.random = random;
    this.scale = cut.typicalGain();
    Arrays.setAll(tolerances, unused -> -StrictMath.log(1 - random.nextDouble()));
  }

  /** Cools in so many sweeps, or sooner to finish within so many seconds, and returns a side. */
  Selection cool(long sweeps, Run<?> run, double seconds) {
    // A few sweeps cannot recover from much heat.
    double hottest = HOTTEST * Math.min(1, Math.sqrt(sweeps / 50.0));
    double progress = 0;
    for (long sweep = 1; progress < 1 && !run.shouldStop(); sweep++) {
      sweepAt(scale * (hottest + (COLDEST - hottest) * progress));
      double timeUsed = Double.isInfinite(seconds) ? 0 : 1 - run.secondsLeft() / seconds;
      progress = Math.max((double) sweep / sweeps, timeUsed / TIME_SHARE);
    }
    for (int sweep = 0; sweep < MOST_FINAL_SWEEPS && !run.shouldStop(); sweep++) {
      sweepAt(0);
    }
    return cut.side();
  }

  private void sweepAt(double temperature) {
    for (int first = 0; first < cut.vertexCount(); first += BLOCK) {
      int offset = random.nextInt(TOLERANCES) - first;
      for (int vertex = first, end = Math.min(cut.vertexCount(), first + BLOCK);
          vertex < end;
          vertex++) {
        if (cut.gain(vertex) > -temperature * tolerances[vertex + offset]) {
          cut.move(vertex);
        }
      }
    }
  }
}
