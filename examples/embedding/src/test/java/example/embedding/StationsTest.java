package example.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import greedy.engine.Dataset;
import greedy.engine.Engine;
import greedy.engine.Request;
import greedy.model.sets.SetSystem;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StationsTest {
  @Test
  void cheapestStationsAreProvedOptimal() {
    assertEquals("set-cover optimal, objective 7, bound 7", Stations.choose().toString());
  }

  @Test
  void oneEngineServesSeveralThreads() {
    Engine engine = Engine.onClassPath();
    List<Integer> costs = IntStream.rangeClosed(1, 64).boxed().toList();
    List<Integer> objectives =
        costs.parallelStream()
            .map(cost -> new SetSystem.Builder().add("A", cost, "x").add("B", 99, "x").build())
            .map(system -> engine.solve(Request.of("set-cover", Dataset.of(system))))
            .map(result -> result.objective().orElseThrow().intValueExact())
            .toList();
    assertEquals(costs, objectives);
  }
}
