package greedy.testkit.kcenter;

import greedy.api.Certificate;
import greedy.model.points.Siting;
import greedy.problems.kcenter.RemotePoints;

class RemotePointsTest extends SitingContract {
  @Override
  protected Certificate<Siting> certificate() {
    return new RemotePoints();
  }
}
