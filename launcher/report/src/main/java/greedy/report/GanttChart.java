package greedy.report;

import greedy.commands.SolutionTable;
import greedy.model.jobs.Jobs;
import greedy.model.jobs.Schedule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A row of jobs for each machine. Of a large schedule, the first machines and the earliest jobs.
 */
final class GanttChart {
  private static final int MOST_MACHINES = 20;
  private static final int MOST_JOBS = 400;
  private static final int ROW = 34;
  private static final int PIXELS_PER_LETTER = 7;

  private GanttChart() {}

  static Markup of(Jobs jobs, Schedule schedule) {
    int[] shown =
        IntStream.range(0, schedule.size())
            .filter(at -> schedule.machine(at) < MOST_MACHINES)
            .boxed()
            .sorted(Comparator.comparingLong(schedule::start))
            .limit(MOST_JOBS)
            .mapToInt(at -> at)
            .toArray();
    if (shown.length == 0) {
      return Markup.NOTHING;
    }
    int machines = Arrays.stream(shown).map(schedule::machine).max().orElseThrow() + 1;
    long begin = schedule.start(shown[0]);
    long end =
        Arrays.stream(shown)
            .mapToLong(at -> schedule.start(at) + jobs.duration(schedule.job(at)))
            .max()
            .orElseThrow();
    var time = new Scale((double) begin, (double) end, 90, Canvas.WIDTH - 10);
    var canvas = new Canvas(ROW * machines + 24);
    for (int machine = 0; machine < machines; machine++) {
      canvas.label(time.from() - 8, ROW * machine + 21, "end", "machine " + (machine + 1));
      canvas.line(time.from(), ROW * (machine + 1), time.to(), ROW * (machine + 1), "grid");
    }
    for (int at : shown) {
      int job = schedule.job(at);
      String name = jobs.names().get(job);
      double left = time.at((double) schedule.start(at));
      double width = time.at((double) (schedule.start(at) + jobs.duration(job))) - left;
      canvas.box(
          left,
          ROW * schedule.machine(at) + 4,
          width,
          ROW - 8,
          "job",
          name + " at " + timeText(jobs, job, schedule.start(at)));
      if (width >= PIXELS_PER_LETTER * name.length()) {
        canvas.label(left + width / 2, ROW * schedule.machine(at) + 21, "middle", name);
      }
    }
    canvas.label(
        time.from(), ROW * machines + 16, "start", timeText(jobs, schedule.job(shown[0]), begin));
    canvas.label(
        time.to(), ROW * machines + 16, "end", timeText(jobs, schedule.job(shown[0]), end));
    return canvas.figure(
        String.format(Locale.ROOT, "%,d of %,d jobs run.", schedule.size(), jobs.count())
            + (shown.length < schedule.size()
                ? " Shown are " + shown.length + " of the earliest."
                : ""));
  }

  private static String timeText(Jobs jobs, int job, long tick) {
    return SolutionTable.text(jobs.timeline().write(job, tick));
  }
}
