package greedy.model.points;

/**
 * One thread's sums of products, for some points with the members of a panel.
 *
 * <p>A vector that straddles two cache lines loads half as fast, and Java cannot align an array. So
 * the panel is copied, a few axes at a time, to arrays that are made together with those of the
 * sums. Each fills whole lines, and so all start at the same place in one.
 */
final class PanelSums {
  /** The most members. With its header, an array of so many floats fills 64 cache lines. */
  static final int MEMBERS = 1020;

  /** The most points. So many make up for the copying. */
  static final int POINTS = 32;

  /** So many axes are added at a time. */
  static final int AXES = 4;

  private static final int FLOATS_PER_LINE = 16;

  /** The copied axes, and then the sums of each point. */
  private final float[][] rows;

  /** With room for so many points and members, but not for more than the most. */
  PanelSums(int points, int members) {
    int spareLines = Math.max(0, MEMBERS - members) / FLOATS_PER_LINE;
    rows = new float[AXES + Math.min(POINTS, points)][MEMBERS - spareLines * FLOATS_PER_LINE];
  }

  /** The sums of a point, by member. */
  float[] of(int point) {
    return rows[AXES + point];
  }

  /**
   * For so many points from an index on, sums the products with each member along all axes but the
   * last, and along the last the two values themselves.
   */
  void multiply(float[][] points, int from, int count, float[][] panel) {
    int last = panel.length - 1;
    int members = panel[last].length;
    for (int point = 0; point < count; point++) {
      addToEach(points[from + point][last], panel[last], of(point));
    }
    for (int axis = 0; axis < last; axis += AXES) {
      for (int row = 0; row < AXES; row++) {
        System.arraycopy(panel[axis + row], 0, rows[row], 0, members);
      }
      for (int point = 0; point < count; point++) {
        addProducts(points[from + point], axis, members, of(point));
      }
    }
  }

  private static void addToEach(float value, float[] values, float[] sums) {
    for (int at = 0; at < values.length; at++) {
      sums[at] = value + values[at];
    }
  }

  /** The compiler gives a loop of this length vector instructions, and a longer one none. */
  private void addProducts(float[] point, int axis, int members, float[] sums) {
    float[] ws = rows[0];
    float[] xs = rows[1];
    float[] ys = rows[2];
    float[] zs = rows[3];
    float w = point[axis];
    float x = point[axis + 1];
    float y = point[axis + 2];
    float z = point[axis + 3];
    for (int at = 0; at < members; at++) {
      sums[at] += (w * ws[at] + x * xs[at]) + (y * ys[at] + z * zs[at]);
    }
  }
}
