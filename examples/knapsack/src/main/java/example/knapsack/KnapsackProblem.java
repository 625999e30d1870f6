package example.knapsack;

import greedy.api.Input;
import greedy.api.Parameter;
import greedy.api.Plain;
import greedy.api.Problem;
import greedy.api.RejectedException;
import greedy.model.Names;
import greedy.model.Selection;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The most valuable items that fit. It judges every solution, so it shares no solver's code. */
@Component
public final class KnapsackProblem implements Problem<Knapsack, Selection> {
  static final String ID = "knapsack";

  private static final Parameter<Integer> CAPACITY =
      Parameter.integer("capacity", 0, "A capacity in place of the file's.");

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Choose the most valuable items whose weights fit a capacity.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CAPACITY);
  }

  @Override
  public Goal goal() {
    return Goal.MAXIMIZE;
  }

  @Override
  public List<Class<?>> dataTypes() {
    return List.of(Knapsack.class);
  }

  @Override
  public String example() {
    return "examples/knapsack/hike.txt";
  }

  @Override
  public Knapsack pose(Input input) {
    var read = (Knapsack) input.data();
    return new Knapsack(input.arguments().find(CAPACITY).orElse(read.capacity()), read.items());
  }

  @Override
  public String summarize(Knapsack knapsack) {
    return knapsack.items().size() + " items, capacity " + knapsack.capacity();
  }

  @Override
  public Value check(Knapsack knapsack, Selection packed) {
    var seen = new HashSet<Integer>();
    long weight = 0;
    long value = 0;
    for (int index : packed.toArray()) {
      if (index < 0 || index >= knapsack.items().size() || !seen.add(index)) {
        throw new RejectedException("item " + index + " does not exist, or is packed twice");
      }
      weight += knapsack.items().get(index).weight();
      value += knapsack.items().get(index).value();
    }
    if (weight > knapsack.capacity()) {
      throw new RejectedException("weight " + weight + " exceeds " + knapsack.capacity());
    }
    return Value.of(BigDecimal.valueOf(value));
  }

  @Override
  public Map<String, ?> encode(Knapsack knapsack, Selection packed) {
    return Map.of("items", packed.stream().mapToObj(i -> knapsack.items().get(i).name()).toList());
  }

  @Override
  public Selection decode(Knapsack knapsack, Plain solution) {
    Names names = Names.of(knapsack.items().stream().map(Knapsack.Item::name).toList());
    return Selection.of(
        solution.field("items").items().stream()
            .mapToInt(item -> indexOf(item.text(), names))
            .toArray());
  }

  private static int indexOf(String name, Names names) {
    int index = names.find(name);
    if (index < 0) {
      throw new RejectedException("there is no item '" + name + "'");
    }
    return index;
  }
}
