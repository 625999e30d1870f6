package greedy.report;

import java.util.List;
import java.util.Random;

/**
 * Places a small graph by letting links pull and all vertices push (Fruchterman and Reingold 1991).
 */
final class SpringLayout {
  private static final int ROUNDS = 300;

  /** Keeps components together, and more so vertically, as the canvas is wide. */
  private static final double GRAVITY = 0.15;

  private final double[] xs;
  private final double[] ys;
  private final double[] forceX;
  private final double[] forceY;

  SpringLayout(int vertexCount, List<Link> links) {
    var random = new Random(1);
    double side = Math.sqrt(vertexCount);
    xs = random.doubles(vertexCount, -side, side).toArray();
    ys = random.doubles(vertexCount, -side, side).toArray();
    forceX = new double[vertexCount];
    forceY = new double[vertexCount];
    for (int round = ROUNDS; round > 0; round--) {
      repel();
      links.forEach(
          link -> pull(link.from(), link.to(), Math.sqrt(squaredDistance(link.from(), link.to()))));
      move(side * Math.pow((double) round / ROUNDS, 2));
    }
  }

  Placement fitted(double height) {
    return new Placement(xs, ys, 0, height);
  }

  private void repel() {
    for (int a = 0; a < xs.length; a++) {
      for (int b = 0; b < a; b++) {
        pull(a, b, -1 / (squaredDistance(a, b) + 1e-6));
      }
    }
  }

  private void pull(int a, int b, double strength) {
    double alongX = (xs[b] - xs[a]) * strength;
    double alongY = (ys[b] - ys[a]) * strength;
    forceX[a] += alongX;
    forceY[a] += alongY;
    forceX[b] -= alongX;
    forceY[b] -= alongY;
  }

  private void move(double farthest) {
    for (int vertex = 0; vertex < xs.length; vertex++) {
      double alongX = forceX[vertex] - GRAVITY * xs[vertex];
      double alongY = forceY[vertex] - 3 * GRAVITY * ys[vertex];
      double damping = Math.min(1, farthest / (Math.hypot(alongX, alongY) + 1e-9));
      xs[vertex] += alongX * damping;
      ys[vertex] += alongY * damping;
      forceX[vertex] = 0;
      forceY[vertex] = 0;
    }
  }

  private double squaredDistance(int a, int b) {
    return (xs[a] - xs[b]) * (xs[a] - xs[b]) + (ys[a] - ys[b]) * (ys[a] - ys[b]);
  }
}
