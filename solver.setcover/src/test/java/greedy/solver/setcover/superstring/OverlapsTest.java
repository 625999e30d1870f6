package greedy.solver.setcover.superstring;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import greedy.model.strings.Strings;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OverlapsTest {
  private final Random random = new Random(1);

  private Overlaps draw() {
    String[] texts = new String[25];
    Arrays.setAll(
        texts,
        unused ->
            random
                .ints(random.nextInt(6, 10), 0, 2)
                .mapToObj(Integer::toString)
                .collect(joining()));
    return Overlaps.of(Strings.of(texts));
  }

  @Test
  void overlapsAreThoseOfAPlainComparison() {
    for (int trial = 0; trial < 20; trial++) {
      Overlaps overlaps = draw();
      for (int left = 0; left < overlaps.pieceCount(); left++) {
        for (int right = 0; right < overlaps.pieceCount(); right++) {
          String start = overlaps.rest(right, 0);
          int expected = start.length() - 1;
          while (!overlaps.rest(left, 0).endsWith(start.substring(0, expected))) {
            expected--;
          }
          assertThat(overlaps.between(left, right)).isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void pricesProveTheAssignment() {
    for (int trial = 0; trial < 50; trial++) {
      Overlaps overlaps = draw();
      int[] successors = Links.cycles(overlaps);
      double[] prices = new Assignment(overlaps).prices();
      long saved =
          IntStream.range(0, prices.length)
              .map(piece -> overlaps.between(piece, successors[piece]))
              .sum();
      assertThat(new OverlapRelaxation(overlaps).evaluate(prices, new double[prices.length]))
          .isGreaterThanOrEqualTo((double) (overlaps.totalLength() - saved));
    }
  }

  @Test
  void tourKeepsItsSumThroughExchangesAndTheirUndoing() {
    Overlaps overlaps = draw();
    var tour = new Tour(overlaps, Links.chain(overlaps));
    for (int trial = 0; trial < 200; trial++) {
      int[] cuts = random.ints(0, tour.gap() + 1).distinct().limit(3).toArray();
      if (tour.distance(cuts[0], cuts[1]) < tour.distance(cuts[0], cuts[2])) {
        int[] before = tour.order();
        tour.exchange(cuts[0], cuts[1], cuts[2]);
        assertThat(overlaps.totalLength() - tour.totalSaved())
            .isEqualTo(overlaps.spell(tour.order()).length());
        if (random.nextBoolean()) {
          tour.exchange(cuts[0], cuts[2], cuts[1]);
          assertThat(tour.order()).isEqualTo(before);
        }
      }
    }
  }
}
