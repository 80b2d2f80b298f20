package farebox.engine.solver.smooth;

/** A function for the {@link BoxMinimiser}. */
public interface SmoothFunction {

  /** Returns the value at a point, and fills in the gradient. */
  double evaluate(double[] point, double[] gradient);

  /**
   * The same for a point that is of no use if its value is above a limit, and needs no gradient.
   */
  default double evaluateUpTo(double limit, double[] point, double[] gradient) {
    return evaluate(point, gradient);
  }

  /**
   * Fills in a positive estimate of the second derivative in each variable, at the point last
   * evaluated. It sets the length of the steps, so no variable needs scaling.
   */
  void curvature(double[] diagonal);
}
