package greedy.testkit;

import greedy.engine.Dataset;
import greedy.engine.Request;
import greedy.model.Selection;
import greedy.model.points.Metric;
import greedy.model.points.Points;
import greedy.model.sets.SetSystem;
import greedy.model.submodular.Evaluation;
import greedy.model.submodular.SubmodularInstance;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;

/** Tiny instances of submodular cover, solved by trying every selection. */
public final class SubmodularCoverOracle implements Oracle<SubmodularInstance> {
  @Override
  public Request draw(Random random) {
    if (random.nextInt(4) == 0) {
      double[][] places = new double[random.nextInt(8)][];
      Arrays.setAll(places, point -> random.ints(2, 0, 5).asDoubleStream().toArray());
      Request request =
          Request.of("submodular-cover", Dataset.of(Points.of(Metric.EUCLIDEAN, places)))
              .option("reach", random.nextInt(1, 7));
      return restricted(request, places.length, random);
    }
    SetSystem system = Tiny.setSystem(random);
    Request request =
        Request.of("submodular-cover", Dataset.of(system))
            .option("demand", random.nextBoolean() ? 1 : random.nextInt(2, 4));
    return restricted(request, system.setCount(), random);
  }

  @Override
  public Optional<BigDecimal> optimum(SubmodularInstance instance) {
    int[] free = instance.freeItems();
    return Tiny.subsets(free.length)
        .map(positions -> Selection.of(positions.stream().map(at -> free[at]).toArray()))
        .filter(picks -> reachesTarget(instance, picks))
        .map(instance.costs()::total)
        .min(Comparator.naturalOrder())
        .map(instance.costs().total(instance.required())::add);
  }

  /** Adds a target, and now and then requires and excludes some of the items, named from 1. */
  private static Request restricted(Request request, int itemCount, Random random) {
    request.option("target", (random.nextBoolean() ? 100 : random.nextInt(101)) + "%");
    if (random.nextBoolean()) {
      return request;
    }
    var required = new StringJoiner(",");
    var excluded = new StringJoiner(",");
    for (int item = 1; item <= itemCount; item++) {
      switch (random.nextInt(6)) {
        case 0 -> required.add(Integer.toString(item));
        case 1 -> excluded.add(Integer.toString(item));
        default -> {}
      }
    }
    return request.option("require", required).option("exclude", excluded);
  }

  private static boolean reachesTarget(SubmodularInstance instance, Selection picks) {
    Evaluation evaluation = instance.start();
    picks.stream().forEach(evaluation::add);
    return evaluation.value() >= instance.target();
  }
}
