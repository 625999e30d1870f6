package example.knapsack;

import java.util.List;

/**
 * An instance. It is immutable, because solvers are handed the one that the checks use.
 *
 * @param capacity the most that the chosen items may weigh
 * @param items the items, whose names differ
 */
public record Knapsack(int capacity, List<Item> items) {
  /**
   * Something to pack.
   *
   * @param name what the user calls it
   * @param weight at least 1
   * @param value at least 0
   */
  public record Item(String name, int weight, int value) {}

  /** Copies the items. */
  public Knapsack {
    items = List.copyOf(items);
  }
}
