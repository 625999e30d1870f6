package greedy.model.points;

/** Turns the differences between two positions into their separation, axis by axis in order. */
enum Norm {
  SQUARES,
  SUM,
  MAXIMUM;

  double between(double[] a, double[] b) {
    double total = 0;
    if (this == SQUARES) {
      for (int axis = 0; axis < a.length; axis++) {
        double difference = a[axis] - b[axis];
        total += difference * difference;
      }
    } else if (this == SUM) {
      for (int axis = 0; axis < a.length; axis++) {
        total += Math.abs(a[axis] - b[axis]);
      }
    } else {
      for (int axis = 0; axis < a.length; axis++) {
        total = Math.max(total, Math.abs(a[axis] - b[axis]));
      }
    }
    return total;
  }
}
