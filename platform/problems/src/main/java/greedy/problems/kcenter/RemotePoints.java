package greedy.problems.kcenter;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.points.Siting;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The radius is at least the distance from any point to the nearest one that may be a center. */
@Component
public final class RemotePoints implements Certificate<Siting> {
  @Override
  public String id() {
    return "remote-points";
  }

  @Override
  public String problem() {
    return KCenter.ID;
  }

  @Override
  public String description() {
    return "No point can be served from nearer than the nearest point that may be a center.";
  }

  @Override
  public Proof check(Siting siting, Witness witness) {
    int[] points = witness.indices("points", siting.size());
    int[] permitted = IntStream.range(0, siting.size()).filter(siting::mayBeCenter).toArray();
    Distances distances = Distances.of(siting);
    double[] toPermitted = distances.toNearest(points, permitted);
    double bound = 0;
    for (int at = 0; at < points.length; at++) {
      if (toPermitted[at] == Double.POSITIVE_INFINITY) {
        return new Infeasible(
            "every point that could serve '" + siting.points().get(points[at]) + "' is excluded");
      }
      bound = Math.max(bound, toPermitted[at]);
    }
    return new Bound(distances.lowerBound(bound));
  }
}
