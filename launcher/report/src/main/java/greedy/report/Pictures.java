package greedy.report;

import greedy.api.Plain;
import greedy.commands.SolutionTable;
import greedy.engine.Result;
import greedy.model.Names;
import greedy.model.Weights;
import greedy.model.graph.Graph;
import greedy.model.jobs.Schedule;
import greedy.model.jobs.SchedulingInstance;
import greedy.model.jobs.UnitJobs;
import greedy.model.points.DistanceTable;
import greedy.model.points.Points;
import greedy.model.points.Siting;
import greedy.model.sets.SetSystem;
import greedy.model.strings.Strings;
import greedy.model.structure.IntList;

/** Picks the picture that fits the shape of an instance and its solution. */
final class Pictures {
  private Pictures() {}

  /** The picture, or nothing for a kind of data that has none. */
  static Markup of(Result result) {
    Object data = result.input().data();
    Object instance = result.instance();
    var solution = new Plain("solution", result.solution());
    if (result.solution(Object.class).orElseThrow() instanceof Schedule schedule) {
      if (instance instanceof SchedulingInstance scheduling) {
        return GanttChart.of(scheduling.jobs(), schedule);
      }
      return instance instanceof UnitJobs unit
          ? GanttChart.of(unit.jobs(), schedule)
          : Markup.NOTHING;
    }
    if (data instanceof Graph graph) {
      return GraphPicture.of(graph, Marks.of(solution, graph.vertices()));
    }
    if (data instanceof Points points) {
      return instance instanceof Siting siting
          ? PointMap.of(
              siting.map(space -> (Points) space, unused -> points),
              Marks.of(solution, points.names()),
              result.objective().orElseThrow().doubleValue())
          : PointMap.of(points, Marks.of(solution, points.names()), 0);
    }
    if (data instanceof DistanceTable table) {
      return GraphPicture.of(
          linksOf(SolutionTable.of(result), table.names()), Marks.of(solution, table.names()));
    }
    if (data instanceof SetSystem system) {
      return CoverageCurve.of(system, solution);
    }
    return data instanceof Strings strings && solution.field("offsets").isPresent()
        ? ReadPile.of(strings, solution)
        : Markup.NOTHING;
  }

  /** A table has no positions, so it is drawn by the pairs that the solution's rows start with. */
  private static Graph linksOf(SolutionTable solution, Names names) {
    var sources = new IntList();
    var targets = new IntList();
    solution
        .rows()
        .map(
            row ->
                row.stream()
                    .limit(2)
                    .mapToInt(cell -> names.find(cell.toString()))
                    .filter(index -> index >= 0)
                    .toArray())
        .filter(ends -> ends.length == 2)
        .forEach(
            ends -> {
              sources.add(ends[0]);
              targets.add(ends[1]);
            });
    return Graph.of(names, sources, targets, Weights.ones(sources.size()));
  }
}
