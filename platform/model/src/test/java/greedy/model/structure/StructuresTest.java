package greedy.model.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StructuresTest {
  @Property(tries = 100, seed = "1")
  void heapPopsByKeyThenIndexAfterAnyChanges(@ForAll long seed) {
    var random = new Random(seed);
    var heap = new IndexHeap(40);
    var keys = new TreeMap<Integer, Integer>();
    for (int change = 0; change < 200; change++) {
      int index = random.nextInt(40);
      if (random.nextInt(4) == 0) {
        heap.remove(index);
        keys.remove(index);
      } else {
        keys.put(index, random.nextInt(10));
        heap.put(index, keys.get(index));
      }
    }
    assertThat(Stream.generate(heap::pop).limit(keys.size()).toList())
        .isEqualTo(keys.keySet().stream().sorted(Comparator.comparing(keys::get)).toList());
    assertThat(heap.isEmpty()).isTrue();
  }

  @Property(tries = 100, seed = "1")
  void orderIsStableForKeysOfAnySize(@ForAll long seed) {
    var random = new Random(seed);
    int shift = random.nextInt(64);
    long[] keys = random.longs(random.nextInt(50)).map(key -> key >> shift).toArray();
    Comparator<Integer> byKey = Comparator.comparingLong(index -> keys[index]);
    assertThat(Arrays.stream(Order.descending(keys.length, index -> keys[index])).boxed().toList())
        .isEqualTo(IntStream.range(0, keys.length).boxed().sorted(byKey.reversed()).toList());
  }

  @Test
  void unionFindCountsItsGroups() {
    var groups = new UnionFind(4);
    assertThat(List.of(groups.union(0, 1), groups.union(1, 2), groups.union(2, 0)))
        .containsExactly(true, true, false);
    assertThat(groups.groups()).isEqualTo(2);
    assertThat(groups.connected(0, 3)).isFalse();
  }
}
