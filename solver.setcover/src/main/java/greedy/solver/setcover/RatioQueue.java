package greedy.solver.setcover;

import greedy.model.Weights;
import greedy.model.structure.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sets by cost per gain, kept lazily. Gains only fall, so a set whose gain is still the one it was
 * filed under is the best when it comes first. Sets wait unsorted in narrow bands of ratios, and
 * only the lowest band is in a heap, which then fits the cache.
 */
final class RatioQueue implements SetQueue {
  /** Dropping this many bits of a double leaves 64 bands for each power of two. */
  private static final int BAND_SHIFT = 46;

  /** No ratio but 0 is lower than this, which is band 0. */
  private static final double LEAST_RATIO = 0x1p-32;

  private final Weights costs;
  private final int[] gains;
  private final RatioHeap heap = new RatioHeap();
  private final List<IntList> bands = new ArrayList<>();
  private int openBand = -1;

  RatioQueue(Weights costs, int[] gains) {
    this.costs = costs;
    this.gains = gains;
    IntStream.range(0, gains.length).forEach(this::file);
  }

  @Override
  public int popBest() {
    while (true) {
      while (heap.isEmpty()) {
        openNextBand();
      }
      int filedGain = heap.firstGain();
      int set = heap.pop();
      if (gains[set] == filedGain) {
        return set;
      }
      file(set);
    }
  }

  private void openNextBand() {
    IntList waiting = bands.set(++openBand, new IntList());
    for (int position = 0; position < waiting.size(); position++) {
      file(waiting.get(position));
    }
  }

  private void file(int set) {
    if (gains[set] == 0) {
      return;
    }
    // A rounded quotient never falls as the exact one rises, so the bands keep the exact order.
    double ratio = Math.max(LEAST_RATIO, (double) costs.units(set) / gains[set]);
    int band =
        (int)
            ((Double.doubleToRawLongBits(ratio) - Double.doubleToRawLongBits(LEAST_RATIO))
                >> BAND_SHIFT);
    if (band == openBand) {
      heap.add(set, costs.units(set), gains[set]);
      return;
    }
    while (bands.size() <= band) {
      bands.add(new IntList());
    }
    bands.get(band).add(set);
  }
}
