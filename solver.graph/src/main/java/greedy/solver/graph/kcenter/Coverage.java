package greedy.solver.graph.kcenter;

import greedy.model.Selection;
import greedy.search.Budget;

/** How near each point is to a growing list of centers. There is at least one point. */
interface Coverage {
  void add(int center);

  /** The first of the points that are farthest from all centers. */
  int farthest();

  /** The distance from the farthest point to its nearest center; infinite if it has none. */
  double radius();

  /** For each point, the position of a center within the radius. */
  Selection servers();

  /** Makes each point's server its nearest center, as far as the budget goes. */
  void serveFromNearest(Budget budget);

  /** The steps of work since the last call. */
  long takeSteps();
}
