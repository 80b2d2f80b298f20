package farebox.engine.solver.smooth;

/** The last few steps of a minimisation and how each changed the gradient: the memory of L-BFGS. */
public final class StepHistory {

  private final double[][] steps;
  private final double[][] changes;
  private final double[] agreement;
  private final double[] shares;
  private int newest;
  private int count;

  public StepHistory(int variables, int length) {
    steps = new double[length][variables];
    changes = new double[length][variables];
    agreement = new double[length];
    shares = new double[length];
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** Makes it the history of a function that curves so many times as much. */
  public void scaleCurvature(double factor) {
    for (int age = 0; age < count; age++) {
      int slot = slot(age);
      agreement[slot] *= factor;
      for (int i = 0; i < changes[slot].length; i++) {
        changes[slot][i] *= factor;
      }
    }
  }

  void clear() {
    count = 0;
  }

  /**
   * Keeps a step along which the function curved upward. Variables that stood still are left out.
   */
  void add(double[] from, double[] to, double[] gradientFrom, double[] gradientTo) {
    int slot = slot(-1);
    double[] step = steps[slot];
    double[] change = changes[slot];
    for (int i = 0; i < step.length; i++) {
      step[i] = to[i] - from[i];
      change[i] = step[i] == 0 ? 0 : gradientTo[i] - gradientFrom[i];
    }
    agreement[slot] = dot(step, change);
    if (agreement[slot] > 1e-10 * Math.abs(dot(step, gradientFrom))) {
      newest = slot;
      count = Math.min(count + 1, steps.length);
    } else {
      count = Math.min(count, steps.length - 1);
    }
  }

  /** Multiplies a vector by the estimated inverse Hessian (Nocedal's two loops). */
  void solve(double[] vector, double[] inverseCurvature) {
    for (int age = 0; age < count; age++) {
      int slot = slot(age);
      shares[slot] = dot(steps[slot], vector) / agreement[slot];
      addMultiple(vector, -shares[slot], changes[slot]);
    }
    multiply(vector, inverseCurvature, scale(inverseCurvature));
    for (int age = count - 1; age >= 0; age--) {
      int slot = slot(age);
      addMultiple(vector, shares[slot] - dot(changes[slot], vector) / agreement[slot], steps[slot]);
    }
  }

  /** By how much the newest step says that the curvature estimate is off. */
  private double scale(double[] inverseCurvature) {
    if (count == 0) {
      return 1;
    }
    double[] change = changes[newest];
    double expected = 0;
    for (int i = 0; i < change.length; i++) {
      expected += change[i] * change[i] * inverseCurvature[i];
    }
    return expected > 0 ? agreement[newest] / expected : 1;
  }

  private int slot(int age) {
    return Math.floorMod(newest - age, steps.length);
  }

  private static void multiply(double[] vector, double[] factors, double common) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= factors[i] * common;
    }
  }

  private static void addMultiple(double[] vector, double factor, double[] other) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] += factor * other[i];
    }
  }

  /** Four sums, since the JIT may not reorder one, and each addition would wait for the last. */
  private static double dot(double[] left, double[] right) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < left.length - 3; i += 4) {
      first += left[i] * right[i];
      second += left[i + 1] * right[i + 1];
      third += left[i + 2] * right[i + 2];
      fourth += left[i + 3] * right[i + 3];
    }
    for (; i < left.length; i++) {
      first += left[i] * right[i];
    }
    return first + second + third + fourth;
  }
}
