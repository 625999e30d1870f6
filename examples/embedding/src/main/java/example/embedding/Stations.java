package example.embedding;

import greedy.engine.Dataset;
import greedy.engine.Engine;
import greedy.engine.Request;
import greedy.engine.Result;
import greedy.model.Selection;
import greedy.model.sets.SetSystem;
import java.time.Duration;

/** Chooses fire stations that reach every district. */
public final class Stations {
  private Stations() {}

  /** The cheapest stations that were found, with a checked bound. */
  public static Result choose() {
    SetSystem stations =
        new SetSystem.Builder()
            .add("Harbour", 4, "docks", "old town")
            .add("Hillside", 3, "park", "heights")
            .add("Central", 9, "docks", "old town", "park", "heights")
            .build();

    Engine engine = Engine.onClassPath();
    Request request = Request.of("set-cover", Dataset.of(stations));
    Result result = engine.solve(request.timeLimit(Duration.ofSeconds(5)));

    Selection chosen = result.solution(Selection.class).orElseThrow();
    chosen.stream().mapToObj(stations.sets()::get).forEach(System.out::println);
    System.out.println(result); // set-cover optimal, objective 7, bound 7
    return result;
  }
}
