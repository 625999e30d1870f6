package greedy.problems.scheduling;

import greedy.api.Plain;
import greedy.api.RejectedException;
import greedy.model.Selection;
import greedy.model.jobs.Jobs;
import greedy.model.jobs.Schedule;
import greedy.problems.Selections;
import greedy.problems.Views;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** Checks schedules, and maps them to and from lists of {@code {id, machine, start}}. */
public final class Schedules {
  private Schedules() {}

  /**
   * The weight of the jobs that a schedule runs.
   *
   * @throws RejectedException if it is not feasible on so many machines
   */
  public static BigDecimal check(Jobs jobs, int machines, Schedule schedule) {
    Selections.marks(schedule.jobs(), jobs.names(), "job");
    for (int at = 0; at < schedule.size(); at++) {
      int job = schedule.job(at);
      long start = schedule.start(at);
      if (schedule.machine(at) < 0 || schedule.machine(at) >= machines) {
        throw new RejectedException(describe(jobs, job) + " is on a machine that does not exist");
      }
      if (start < jobs.release(job) || start > jobs.latestStart(job)) {
        throw new RejectedException(describe(jobs, job) + " runs outside its window");
      }
      if (at > 0
          && schedule.machine(at) == schedule.machine(at - 1)
          && start < schedule.start(at - 1) + jobs.duration(schedule.job(at - 1))) {
        throw new RejectedException(
            describe(jobs, job) + " overlaps " + describe(jobs, schedule.job(at - 1)));
      }
    }
    return jobs.weights().total(schedule.jobs());
  }

  /** The placements, then the jobs that were left out, and then those that could never run. */
  public static Map<String, ?> encode(Jobs jobs, Schedule schedule) {
    boolean[] runs = Selections.marks(schedule.jobs(), jobs.names(), "job");
    var unscheduled = Selection.where(jobs.count(), job -> !runs[job] && jobs.fits(job));
    var impossible = Selection.where(jobs.count(), job -> !jobs.fits(job));

    var fields = new LinkedHashMap<String, Object>();
    fields.put("jobs", Views.list(schedule.size(), at -> placement(jobs, schedule, at)));
    fields.put("unscheduled", Selections.encode(unscheduled, jobs.names()));
    fields.put("impossible", Selections.encode(impossible, jobs.names()));
    return fields;
  }

  /** The inverse of {@link #encode}. */
  public static Schedule decode(Jobs jobs, Plain solution) {
    var schedule = new Schedule.Builder();
    for (Plain placement : solution.field("jobs").items()) {
      schedule.add(
          Selections.indexOf(placement.field("id").text(), jobs.names(), "job"),
          machineOf(placement.field("machine").number()),
          jobs.timeline().read(placement.field("start")));
    }
    return schedule.build();
  }

  private static Map<String, Object> placement(Jobs jobs, Schedule schedule, int at) {
    var fields = new LinkedHashMap<String, Object>();
    fields.put("id", jobs.names().get(schedule.job(at)));
    fields.put("machine", schedule.machine(at) + 1);
    fields.put("start", jobs.timeline().write(schedule.job(at), schedule.start(at)));
    return fields;
  }

  private static int machineOf(BigDecimal number) {
    try {
      return Math.decrementExact(number.intValueExact());
    } catch (ArithmeticException e) {
      throw new RejectedException("there is no machine " + number);
    }
  }

  private static String describe(Jobs jobs, int job) {
    return "job '" + jobs.names().get(job) + "'";
  }
}
