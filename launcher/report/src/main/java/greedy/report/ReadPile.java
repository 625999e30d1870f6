package greedy.report;

import greedy.api.Plain;
import greedy.engine.io.Json;
import greedy.model.strings.Strings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The input strings, each laid where the superstring holds it. Of many, the leftmost. */
final class ReadPile {
  private static final int MOST_STRINGS = 400;
  private static final int MOST_LANES = 50;
  private static final int LANE = 12;
  private static final int TOP = 24;

  private record Read(String name, int start, int end) {}

  private ReadPile() {}

  static Markup of(Strings strings, Plain solution) {
    Plain offsets = solution.field("offsets");
    List<Read> reads =
        IntStream.range(0, strings.count())
            .mapToObj(
                string -> {
                  String name = strings.names().get(string);
                  int start = offsets.field(name).number().intValue();
                  return new Read(name, start, start + strings.length(string));
                })
            .sorted(Comparator.comparingInt(Read::start))
            .limit(MOST_STRINGS)
            .toList();
    int end = reads.stream().mapToInt(Read::end).max().orElse(0);
    var across = new Scale(0, end, 20, Canvas.WIDTH - 20);
    int[] lanes = lanesOf(reads);
    int laneCount = Math.min(MOST_LANES, Arrays.stream(lanes).max().orElse(0) + 1);
    var canvas = new Canvas(TOP + LANE * (laneCount + 2));
    across
        .ticks()
        .forEach(
            tick ->
                canvas.label(across.at(tick.doubleValue()), 14, "middle", Json.numberText(tick)));
    canvas.box(
        across.from(), TOP, across.to() - across.from(), LANE - 4, "chosen", "the superstring");
    int drawn = 0;
    for (int at = 0; at < reads.size(); at++) {
      Read read = reads.get(at);
      if (lanes[at] < laneCount) {
        canvas.box(
            across.at(read.start()),
            TOP + LANE * (lanes[at] + 1),
            across.at(read.end()) - across.at(read.start()),
            LANE - 4,
            "job",
            read.name() + " at " + read.start());
        drawn++;
      }
    }
    return canvas.figure(
        "The superstring, and beneath it each input at its offset."
            + (drawn < strings.count()
                ? String.format(
                    Locale.ROOT, " Shown are %d of %,d, from the left.", drawn, strings.count())
                : ""));
  }

  /** The first lane that is free for each read. */
  private static int[] lanesOf(List<Read> reads) {
    int[] freeFrom = new int[reads.size()];
    int[] lanes = new int[reads.size()];
    for (int at = 0; at < lanes.length; at++) {
      while (freeFrom[lanes[at]] > reads.get(at).start()) {
        lanes[at]++;
      }
      freeFrom[lanes[at]] = reads.get(at).end();
    }
    return lanes;
  }
}
