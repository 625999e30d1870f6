package greedy.problems.scheduling;

import greedy.api.Input;
import greedy.api.Parameter;
import greedy.api.Plain;
import greedy.api.Problem;
import greedy.model.jobs.Jobs;
import greedy.model.jobs.Schedule;
import greedy.model.jobs.SchedulingInstance;
import greedy.problems.ValueTables;
import greedy.problems.Views;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The most valuable jobs that fit on identical machines. */
@Component
public final class Scheduling implements Problem<SchedulingInstance, Schedule> {
  static final String ID = "scheduling";

  private static final Parameter<Integer> MACHINES =
      Parameter.integer("machines", 1, "How many identical machines, rooms or people there are.")
          .withDefault("1");

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Choose the most valuable jobs that fit on identical machines. Each job runs unbroken between its release and its deadline. A table of start,end asks which bookings to accept for so many rooms.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MACHINES);
  }

  @Override
  public Goal goal() {
    return Goal.MAXIMIZE;
  }

  @Override
  public List<Class<?>> dataTypes() {
    return List.of(Jobs.class);
  }

  @Override
  public String example() {
    return "examples/bookings.csv --machines 2";
  }

  @Override
  public SchedulingInstance pose(Input input) {
    var jobs = (Jobs) input.data();
    ValueTables.noteRounding(input, jobs.weights(), "weights");
    return new SchedulingInstance(jobs, input.arguments().get(MACHINES));
  }

  @Override
  public String summarize(SchedulingInstance instance) {
    return Views.count(instance.jobs().count(), "job", "jobs")
        + " for "
        + Views.count(instance.machines(), "machine", "machines");
  }

  @Override
  public Value check(SchedulingInstance instance, Schedule schedule) {
    return Value.of(Schedules.check(instance.jobs(), instance.machines(), schedule));
  }

  @Override
  public Map<String, ?> encode(SchedulingInstance instance, Schedule schedule) {
    return Schedules.encode(instance.jobs(), schedule);
  }

  @Override
  public Schedule decode(SchedulingInstance instance, Plain solution) {
    return Schedules.decode(instance.jobs(), solution);
  }
}
