package greedy.problems.independentset;

import greedy.api.Input;
import greedy.api.Parameter;
import greedy.api.Plain;
import greedy.api.Problem;
import greedy.api.RejectedException;
import greedy.model.Selection;
import greedy.model.Weights;
import greedy.model.graph.CoverGraph;
import greedy.model.graph.Graph;
import greedy.problems.Edges;
import greedy.problems.Graphs;
import greedy.problems.Selections;
import greedy.problems.vertexcover.CoverGraphs;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The most vertices with no edge between them. Every vertex of an instance weighs 1. */
@Component
public final class IndependentSet implements Problem<CoverGraph, Selection> {
  static final String ID = "independent-set";

  private static final Parameter<Boolean> COMPLEMENT =
      Parameter.flag("complement", "Solve on the complement graph, which finds a largest clique.");

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Choose the most vertices with no edge between them. A vertex with a loop is never chosen, and weights play no part.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(COMPLEMENT);
  }

  @Override
  public Goal goal() {
    return Goal.MAXIMIZE;
  }

  @Override
  public List<Class<?>> dataTypes() {
    return List.of(Graph.class);
  }

  @Override
  public String example() {
    return "examples/roads.csv";
  }

  @Override
  public CoverGraph pose(Input input) {
    Graph graph = (Graph) input.data();
    if (!graph.vertexWeights().isUniform()) {
      input.note("ignored the vertex weights; vertex-cover uses them, and leaves out such a set");
    }
    if (input.arguments().get(COMPLEMENT)) {
      return CoverGraph.of(Complement.of(input, graph));
    }
    CoverGraph instance = CoverGraph.of(graph.withVertexWeights(Weights.ones(graph.vertexCount())));
    CoverGraphs.noteOddEdges(input, instance, "a vertex with a loop is never chosen");
    return instance;
  }

  @Override
  public String summarize(CoverGraph instance) {
    return Graphs.summarize(instance.graph());
  }

  @Override
  public Value check(CoverGraph instance, Selection set) {
    Graph graph = instance.graph();
    boolean[] chosen = Selections.marks(set, graph.vertices(), "vertex");
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (chosen[graph.source(edge)] && chosen[graph.target(edge)]) {
        throw new RejectedException(
            "both ends of edge " + Edges.describe(graph, edge) + " are chosen");
      }
    }
    return Value.of(BigDecimal.valueOf(set.size()));
  }

  @Override
  public Map<String, ?> encode(CoverGraph instance, Selection set) {
    return Map.of("vertices", Selections.encode(set, instance.graph().vertices()));
  }

  @Override
  public Selection decode(CoverGraph instance, Plain solution) {
    return Selections.decode(solution.field("vertices"), instance.graph().vertices(), "vertex");
  }
}
