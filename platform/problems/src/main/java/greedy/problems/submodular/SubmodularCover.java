package greedy.problems.submodular;

import greedy.api.Input;
import greedy.api.Parameter;
import greedy.api.Plain;
import greedy.api.Problem;
import greedy.api.RejectedException;
import greedy.model.Names;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.model.points.DistanceTable;
import greedy.model.points.Points;
import greedy.model.sets.SetSystem;
import greedy.model.submodular.Evaluation;
import greedy.model.submodular.SubmodularInstance;
import greedy.problems.Selections;
import greedy.problems.Views;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The cheapest items whose value reaches a target. Every check starts an evaluation of its own. */
@Component
public final class SubmodularCover implements Problem<SubmodularInstance, Selection> {
  static final String ID = "submodular-cover";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Choose the cheapest items that reach a share of what all together are worth, where each adds less the more are chosen. The worth is coverage of elements, closeness to all points, or a function from a bundle.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return SubmodularOptions.ALL;
  }

  @Override
  public Goal goal() {
    return Goal.MINIMIZE;
  }

  @Override
  public List<Class<?>> dataTypes() {
    return List.of(SetSystem.class, Points.class, DistanceTable.class, Graph.class);
  }

  @Override
  public String example() {
    return "examples/stations.csv --target 75%";
  }

  @Override
  public SubmodularInstance pose(Input input) {
    return SubmodularOptions.pose(input);
  }

  @Override
  public String summarize(SubmodularInstance instance) {
    return Views.count(instance.items().size(), "item", "items")
        + " worth "
        + text(instance, instance.utility().total())
        + " together, with a target of "
        + text(instance, instance.target());
  }

  @Override
  public Value check(SubmodularInstance instance, Selection picks) {
    Names items = instance.items();
    boolean[] chosen = Selections.marks(picks, items, "set");
    for (int item : instance.required().toArray()) {
      if (!chosen[item]) {
        throw new RejectedException("set '" + items.get(item) + "' is required");
      }
    }
    for (int item : instance.excluded().toArray()) {
      if (chosen[item]) {
        throw new RejectedException("set '" + items.get(item) + "' is excluded");
      }
    }
    long value = Arrays.stream(gains(instance, picks)).sum();
    if (value < instance.target()) {
      throw new RejectedException(
          "the sets reach %s of the target %s"
              .formatted(text(instance, value), text(instance, instance.target())));
    }
    return Value.of(instance.costs().total(picks));
  }

  @Override
  public Map<String, ?> encode(SubmodularInstance instance, Selection picks) {
    long[] gains = gains(instance, picks);
    var fields = new LinkedHashMap<String, Object>();
    fields.put("sets", Selections.encode(picks, instance.items()));
    fields.put("gains", Views.list(gains.length, position -> number(instance, gains[position])));
    fields.put("value", number(instance, Arrays.stream(gains).sum()));
    fields.put("target", number(instance, instance.target()));
    return fields;
  }

  @Override
  public Selection decode(SubmodularInstance instance, Plain solution) {
    return Selections.decode(solution.field("sets"), instance.items(), "set");
  }

  @Override
  public Optional<Problem.Table> table() {
    return Optional.of(new Problem.Table("sets", List.of("set")));
  }

  /** A value in units as the user's number, for messages. */
  static String text(SubmodularInstance instance, long units) {
    return number(instance, units).stripTrailingZeros().toPlainString();
  }

  private static BigDecimal number(SubmodularInstance instance, long units) {
    return instance.utility().unit().multiply(BigDecimal.valueOf(units));
  }

  /** What each pick adds to those before it. */
  private static long[] gains(SubmodularInstance instance, Selection picks) {
    Evaluation evaluation = instance.utility().start();
    long[] gains = new long[picks.size()];
    for (int position = 0; position < gains.length; position++) {
      long before = evaluation.value();
      evaluation.add(picks.get(position));
      gains[position] = evaluation.value() - before;
    }
    return gains;
  }
}
