package greedy.solver.steiner.steinertree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greedy.api.BadInputException;
import greedy.api.Solver;
import greedy.engine.Result;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.model.structure.Order;
import greedy.model.structure.UnionFind;
import greedy.solver.steiner.network.Examples;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ZelikovskyTest extends SteinerTreeContract {
  @Override
  protected Solver<Graph, Selection> solver() {
    return new Zelikovsky();
  }

  @Test
  void hubOffEveryShortestPathIsFound() {
    Result result = solve(request(Examples.hubAndChain(20)));
    assertThat(result.objective().orElseThrow()).isEqualByComparingTo("200");
    assertThat(result.guarantee().orElseThrow().statement()).contains("11/6");
  }

  @Test
  void tooManyTerminalsAreRefusedWithAlternatives() {
    assertThatThrownBy(() -> costOf(Examples.hubAndChain(251)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("use auto, mehlhorn");
  }

  @Property(tries = 50, seed = "1")
  void savingIsWhatTheSpanningTreeLoses(@ForAll long seed) {
    var random = new Random(seed);
    long[][] distances = new long[8][8];
    for (int i = 0; i < 8; i++) {
      for (int j = 0; j < i; j++) {
        distances[i][j] = random.nextInt(30);
        distances[j][i] = distances[i][j];
      }
    }
    var tree = new Bottlenecks(Arrays.stream(distances).map(long[]::clone).toArray(long[][]::new));
    for (int merges = 0; merges < 3; merges++) {
      int[] three = random.ints(0, 8).distinct().limit(3).toArray();
      long before = spanningLength(distances);
      for (int i : three) {
        Arrays.stream(three).forEach(j -> distances[i][j] = 0);
      }
      assertThat(tree.saving(three[0], three[1], three[2]))
          .isEqualTo(before - spanningLength(distances));
      tree.merge(three[0], three[1], three[2]);
    }
  }

  private static long spanningLength(long[][] distances) {
    var parts = new UnionFind(8);
    long length = 0;
    for (int pair : Order.ascending(64, at -> distances[at / 8][at % 8])) {
      length += parts.union(pair / 8, pair % 8) ? distances[pair / 8][pair % 8] : 0;
    }
    return length;
  }
}
