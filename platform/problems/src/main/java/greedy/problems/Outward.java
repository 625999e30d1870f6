package greedy.problems;

/**
 * Arithmetic on doubles that rounds in a chosen direction, so that a bound can be weakened by
 * rounding but never falsified. An exact result is returned unchanged. Operands must be finite and
 * far from overflow, as the entries of a witness and weights in units are.
 */
public final class Outward {
  /** Below this the error of a product or quotient may itself be too small for a double. */
  private static final double TINY = 0x1p-900;

  private Outward() {}

  /** At most a + b. */
  public static double addDown(double a, double b) {
    double sum = a + b;
    // Knuth's two-sum gives the rounding error of an addition exactly.
    double partOfB = sum - a;
    double error = (a - (sum - partOfB)) + (b - partOfB);
    return error < 0 ? Math.nextDown(sum) : sum;
  }

  /** At least a + b. */
  public static double addUp(double a, double b) {
    return -addDown(-a, -b);
  }

  /** At most a - b. */
  public static double subtractDown(double a, double b) {
    return addDown(a, -b);
  }

  /** At least a - b. */
  public static double subtractUp(double a, double b) {
    return addUp(a, -b);
  }

  /** At most a * b. */
  public static double multiplyDown(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    double product = a * b;
    return Math.abs(product) < TINY || Math.fma(a, b, -product) < 0
        ? Math.nextDown(product)
        : product;
  }

  /** At least a * b. */
  public static double multiplyUp(double a, double b) {
    return -multiplyDown(-a, b);
  }

  /** At most a / b, for a positive b. */
  public static double divideDown(double a, double b) {
    if (a == 0) {
      return 0;
    }
    double quotient = a / b;
    return Math.abs(a) < TINY || Math.fma(quotient, b, -a) > 0 ? Math.nextDown(quotient) : quotient;
  }

  /** At least a / b, for a positive b. */
  public static double divideUp(double a, double b) {
    return -divideDown(-a, b);
  }

  /** At least the amount by which a load passes its limit, and at least 0. */
  public static double overload(double load, double limit) {
    return load <= limit ? 0 : subtractUp(load, limit);
  }
}
