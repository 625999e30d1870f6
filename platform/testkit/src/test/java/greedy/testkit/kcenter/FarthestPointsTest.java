package greedy.testkit.kcenter;

import greedy.api.Certificate;
import greedy.model.points.Siting;
import greedy.problems.kcenter.FarthestPoints;

class FarthestPointsTest extends SitingContract {
  @Override
  protected Certificate<Siting> certificate() {
    return new FarthestPoints();
  }
}
