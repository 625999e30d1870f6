package greedy.solver.scheduling;

import greedy.api.Run;
import greedy.model.jobs.Schedule;

/**
 * The best schedule so far, which is offered to the run as it improves. Safe for several threads.
 */
final class Incumbent {
  private final Pool jobs;
  private final Run<Schedule> run;
  private Schedule schedule;
  private long weight = -1;

  Incumbent(Pool jobs, Schedule first, Run<Schedule> run) {
    this.jobs = jobs;
    this.run = run;
    this.schedule = first;
    consider(first);
  }

  synchronized void consider(Schedule candidate) {
    long earned = jobs.weightOf(candidate);
    if (earned > weight) {
      schedule = candidate;
      weight = earned;
      run.offer(jobs.toOriginal(candidate));
    }
  }

  synchronized Schedule schedule() {
    return schedule;
  }

  synchronized long weight() {
    return weight;
  }
}
