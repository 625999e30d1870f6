package greedy.solver.graph.independentset;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.graph.CoverGraph;
import org.osgi.service.component.annotations.Component;

/** The default solver. It starts from the set of least degrees, and so keeps its guarantee. */
@Component
public final class AutoIndependentSet implements Solver<CoverGraph, Selection> {
  @Override
  public String id() {
    return DEFAULT;
  }

  @Override
  public String problem() {
    return "independent-set";
  }

  @Override
  public String description() {
    return "Safe reductions, then local search, with a bound from priced cliques. Never worse than min-degree.";
  }

  @Override
  public String citation() {
    return HeaviestSet.CITATION;
  }

  @Override
  public void solve(CoverGraph instance, Run<Selection> run) {
    boolean[] first = MinDegree.setOf(instance.openNeighbors());
    GreedySets.submit(instance, first, MinDegree.ratio(instance), run);
    HeaviestSet.improve(
        instance,
        vertex -> first[vertex],
        run,
        isInSet -> Selection.where(instance.vertexCount(), isInSet));
  }
}
