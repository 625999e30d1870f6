package greedy.problems.kcenter;

import greedy.api.BadInputException;
import greedy.api.Input;
import greedy.api.Parameter;
import greedy.api.Plain;
import greedy.api.Problem;
import greedy.api.RejectedException;
import greedy.model.Names;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.model.points.Centers;
import greedy.model.points.Siting;
import greedy.model.points.Space;
import greedy.problems.Graphs;
import greedy.problems.Selections;
import greedy.problems.Spaces;
import greedy.problems.ValueTables;
import greedy.problems.Views;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.osgi.service.component.annotations.Component;

/** At most k centers, so that the largest distance from a point to its nearest center is least. */
@Component
public final class KCenter implements Problem<Siting, Centers> {
  static final String ID = "k-center";

  private static final Parameter<Integer> K =
      Parameter.integer("k", 1, "The most centers to choose.");
  private static final Parameter<String> REQUIRE =
      Parameter.names("require", "Points that must be centers. They count towards k.");
  private static final Parameter<String> EXCLUDE =
      Parameter.names("exclude", "Points that must not be centers. They are still served.");

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Choose at most k of the points as centers, so that the largest distance from a point to its nearest center is least. The points have coordinates or a table of distances, or are the vertices of a graph with its shortest paths.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(K, Spaces.METRIC, REQUIRE, EXCLUDE);
  }

  @Override
  public Goal goal() {
    return Goal.MINIMIZE;
  }

  @Override
  public List<Class<?>> dataTypes() {
    return List.of(Graph.class, Space.class);
  }

  @Override
  public String example() {
    return "examples/towns.csv --k 3";
  }

  @Override
  public Siting pose(Input input) {
    int k = input.arguments().get(K);
    if (input.data() instanceof Graph graph) {
      Spaces.refuseMetric(input);
      Graphs.requireNoNegativeEdge(input, graph);
      ValueTables.noteRounding(input, graph.weights(), "edge weights");
      return restrict(input, Siting.on(graph, k));
    }
    return restrict(input, Siting.in(Spaces.pose(input), k));
  }

  @Override
  public String summarize(Siting siting) {
    return siting.map(Spaces::summarize, Graphs::summarize) + ", k = " + siting.k();
  }

  @Override
  public Value check(Siting siting, Centers centers) {
    if (centers.chosen() == null || centers.hints() == null) {
      throw new RejectedException("a part of the solution is null");
    }
    boolean[] chosen = Selections.marks(centers.chosen(), siting.points(), "point");
    if (centers.chosen().size() > siting.k()) {
      throw new RejectedException(
          "there are " + centers.chosen().size() + " centers, but k is " + siting.k());
    }
    for (int point : siting.required().toArray()) {
      if (!chosen[point]) {
        throw new RejectedException("point '" + siting.points().get(point) + "' must be a center");
      }
    }
    for (int point : centers.chosen().toArray()) {
      if (!siting.mayBeCenter(point)) {
        throw new RejectedException("point '" + siting.points().get(point) + "' is excluded");
      }
    }
    if (centers.chosen().size() == 0 && siting.size() > 0) {
      throw new RejectedException("there is no center");
    }
    return Value.of(Distances.of(siting).radius(centers));
  }

  @Override
  public Map<String, ?> encode(Siting siting, Centers centers) {
    Names names = siting.points();
    IntFunction<Distances.Service> services = Distances.of(siting).services(centers.chosen());
    var solution = new LinkedHashMap<String, Object>();
    solution.put("centers", Selections.encode(centers.chosen(), names));
    solution.put(
        "assignment",
        Views.list(
            siting.size(),
            point -> {
              Distances.Service service = services.apply(point);
              return List.of(names.get(point), names.get(service.center()), service.distance());
            }));
    return solution;
  }

  @Override
  public Optional<Problem.Table> table() {
    return Optional.of(new Problem.Table("assignment", List.of("point", "center", "distance")));
  }

  @Override
  public Centers decode(Siting siting, Plain solution) {
    return Centers.of(
        Selections.decode(solution.field("centers"), siting.points(), "point").toArray());
  }

  private static Siting restrict(Input input, Siting siting) {
    Names names = siting.points();
    Selection required = Selections.named(input, REQUIRE, names, "point").orElse(Selection.of());
    Selection excluded = Selections.named(input, EXCLUDE, names, "point").orElse(Selection.of());
    if (required.size() > siting.k()) {
      throw new BadInputException(
          "--require names " + required.size() + " centers, but --k allows only " + siting.k());
    }
    boolean[] isExcluded = Selections.marks(excluded, names, "point");
    for (int point : required.toArray()) {
      if (isExcluded[point]) {
        throw new BadInputException(
            "point '" + names.get(point) + "' is both required and excluded");
      }
    }
    return siting.restricted(required, excluded);
  }
}
