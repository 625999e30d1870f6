package example.knapsack;

import example.knapsack.Knapsack.Item;
import greedy.api.Guarantee;
import greedy.api.Run;
import greedy.api.Solver;
import greedy.api.Witness;
import greedy.model.Selection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/**
 * Packs by value per weight, and also tries the first item that did not fit, alone. That item and
 * those before it are together worth at least the optimum, so one of the two offers is worth half.
 */
@Component
public final class BestRatio implements Solver<Knapsack, Selection> {
  private static final Comparator<Item> DENSEST_FIRST =
      (a, b) -> Long.compare((long) b.value() * a.weight(), (long) a.value() * b.weight());

  @Override
  public String id() {
    return "best-ratio";
  }

  @Override
  public String problem() {
    return KnapsackProblem.ID;
  }

  @Override
  public String description() {
    return "Packs by value per weight. At least half the optimum, in O(n log n).";
  }

  @Override
  public String citation() {
    return "G. B. Dantzig, Discrete-variable extremum problems, 1957";
  }

  @Override
  public void solve(Knapsack knapsack, Run<Selection> run) {
    List<Item> items = knapsack.items();
    List<Integer> order =
        IntStream.range(0, items.size())
            .filter(index -> items.get(index).weight() <= knapsack.capacity())
            .boxed()
            .sorted(Comparator.comparing(items::get, DENSEST_FIRST))
            .toList();
    IntStream.Builder packed = IntStream.builder();
    int room = knapsack.capacity();
    int firstLeftOut = -1;
    for (int index : order) {
      if (items.get(index).weight() <= room) {
        packed.add(index);
        room -= items.get(index).weight();
      } else if (firstLeftOut < 0) {
        firstLeftOut = index;
      }
    }
    run.offer(Selection.of(packed.build().toArray()));
    double price = 0;
    if (firstLeftOut >= 0) {
      run.offer(Selection.of(firstLeftOut));
      price = (double) items.get(firstLeftOut).value() / items.get(firstLeftOut).weight();
    }
    run.prove(Witness.of("capacity-price").with("price", price));
    run.claim(new Guarantee(0.5, "at least half the optimum"));
  }
}
