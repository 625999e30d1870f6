package greedy.model.jobs;

/**
 * Jobs for identical machines.
 *
 * @param jobs the jobs, of which some may not fit their windows or may have negative weights
 * @param machines how many machines there are; at least 1
 */
public record SchedulingInstance(Jobs jobs, int machines) {
  /** Refuses fewer than one machine. */
  public SchedulingInstance {
    if (machines < 1) {
      throw new IllegalArgumentException("there must be a machine");
    }
  }
}
