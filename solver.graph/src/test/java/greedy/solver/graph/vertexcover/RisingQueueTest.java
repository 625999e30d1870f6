package greedy.solver.graph.vertexcover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RisingQueueTest {
  @Property(tries = 100, seed = "1")
  void popsWhatAScanForTheLeastKeyFinds(@ForAll long seed) {
    var random = new Random(seed);
    double[] keys = random.ints(50, 0, 200).mapToDouble(whole -> whole / 7.0).toArray();
    double[] rises = {0, 1e-9, 0.01, 1, 1e12, Double.POSITIVE_INFINITY};
    var queue = new RisingQueue(keys.length, index -> keys[index]);
    for (int index = queue.pop(); index != RisingQueue.NONE; index = queue.pop()) {
      assertThat(index)
          .isEqualTo(
              IntStream.range(0, keys.length).reduce(0, (a, b) -> keys[b] < keys[a] ? b : a));
      keys[index] = Double.POSITIVE_INFINITY;
      random.ints(3, 0, keys.length).forEach(other -> keys[other] += rises[random.nextInt(6)]);
    }
    assertThat(keys).containsOnly(Double.POSITIVE_INFINITY);
  }
}
