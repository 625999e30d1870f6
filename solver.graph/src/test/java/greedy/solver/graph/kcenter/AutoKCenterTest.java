package greedy.solver.graph.kcenter;

import static greedy.solver.graph.kcenter.GonzalezTest.cloud;
import static greedy.solver.graph.kcenter.GonzalezTest.line;
import static greedy.solver.graph.kcenter.GonzalezTest.request;
import static org.assertj.core.api.Assertions.assertThat;

import greedy.api.Solver;
import greedy.engine.Result;
import greedy.model.points.Centers;
import greedy.model.points.Metric;
import greedy.model.points.Points;
import greedy.model.points.Siting;
import greedy.testkit.KCenterOracle;
import greedy.testkit.Oracle;
import greedy.testkit.SolverContract;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutoKCenterTest extends SolverContract<Siting, Centers> {
  @Override
  protected Solver<Siting, Centers> solver() {
    return new AutoKCenter();
  }

  @Override
  protected Oracle<Siting> oracle() {
    return new KCenterOracle();
  }

  @Test
  void findsTheOptimumOfTinyInstances() {
    var random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Result result = solve(oracle().draw(random));
      assertThat(result.objective().map(BigDecimal::stripTrailingZeros))
          .isEqualTo(
              oracle().optimum((Siting) result.instance()).map(BigDecimal::stripTrailingZeros));
    }
  }

  @Test
  void middleOfThreePlacesAcrossTheDateLineServesAll() {
    double[][] places = {{0, 179}, {0, 180}, {0, -179}};
    Result result = solve(request(Points.of(Metric.GREAT_CIRCLE, places), 1));
    assertThat(result.solution().get("centers")).isEqualTo(List.of("2"));
    assertThat(result.objective().orElseThrow().doubleValue()).isBetween(111.19, 111.20);
  }

  @Test
  void provesEvenSpacingOptimalOnALine() {
    Result result = solve(request(line(IntStream.range(0, 70).asDoubleStream().toArray()), 10));
    assertThat(result.objective().orElseThrow()).isEqualByComparingTo("3");
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
  }

  @Test
  void packingHoldsWithRequiredAndExcludedPoints() {
    Points points = cloud(Metric.EUCLIDEAN, 120, 2, new Random(1));
    Result result = solve(request(points, 8).option("require", "1,2").option("exclude", "3,4,5,6"));
    assertThat(result.witness().orElseThrow().kind()).isEqualTo("fractional-packing");
    assertThat(result.gap().orElseThrow().doubleValue()).isLessThan(0.05);
  }
}
