package example.knapsack;

import greedy.engine.Dataset;
import greedy.engine.Request;
import greedy.testkit.Oracle;
import greedy.testkit.Tiny;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Tiny instances, solved by trying every packing. */
final class KnapsackOracle implements Oracle<Knapsack> {
  @Override
  public Request draw(Random random) {
    List<Knapsack.Item> items =
        IntStream.range(0, random.nextInt(9))
            .mapToObj(i -> new Knapsack.Item("item" + i, random.nextInt(1, 20), random.nextInt(30)))
            .toList();
    return Request.of("knapsack", Dataset.of(new Knapsack(random.nextInt(40), items)));
  }

  @Override
  public Optional<BigDecimal> optimum(Knapsack knapsack) {
    List<Knapsack.Item> items = knapsack.items();
    return Tiny.subsets(items.size())
        .filter(
            packed -> packed.stream().map(i -> items.get(i).weight()).sum() <= knapsack.capacity())
        .map(packed -> BigDecimal.valueOf(packed.stream().map(i -> items.get(i).value()).sum()))
        .max(Comparator.naturalOrder());
  }
}
