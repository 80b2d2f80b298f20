package farebox.engine.solver.smooth;

import java.util.function.BooleanSupplier;

/**
 * Finds a local minimum of a smooth function whose variables each have a lowest and a highest
 * value. It is L-BFGS on the variables that no limit holds, with each step projected back into the
 * box (Bertsekas's two-metric projection), and starts each step from the function's own curvature
 * estimate. It keeps its arrays from one call to the next, so one thread uses it at a time.
 */
public final class BoxMinimiser {

  private static final int REMEMBERED_STEPS = 6;
  private static final int MAX_BACKTRACKS = 25;

  /** The share of the fall that the gradient promises which a step must deliver (Armijo). */
  private static final double SUFFICIENT_FALL = 1e-4;

  /**
   * Where a minimisation ended.
   *
   * @param fallLeft an estimate of how much lower the value can go
   */
  public record Result(double value, double fallLeft) {}

  private final double[] lowest;
  private final double[] highest;
  private final StepHistory history;
  private final double[] gradient;
  private final double[] inverseCurvature;
  private final double[] direction;
  private final double[] trial;
  private final double[] trialGradient;
  private double value;

  /** Limits may be infinite. */
  public BoxMinimiser(double[] lowest, double[] highest) {
    this(lowest, highest, new StepHistory(lowest.length, REMEMBERED_STEPS));
  }

  /** One that keeps its steps in a history that outlasts it, and can {@link #resume} from them. */
  public BoxMinimiser(double[] lowest, double[] highest, StepHistory history) {
    int variables = lowest.length;
    this.lowest = lowest;
    this.highest = highest;
    this.history = history;
    gradient = new double[variables];
    inverseCurvature = new double[variables];
    direction = new double[variables];
    trial = new double[variables];
    trialGradient = new double[variables];
  }

  /**
   * Moves a point downhill. The function's last evaluation is at the point where it ends.
   *
   * @param tolerance it ends once the value can fall by no more than about this
   * @param stop asked before each step
   */
  public Result minimise(
      SmoothFunction function, double[] point, int steps, double tolerance, BooleanSupplier stop) {
    history.clear();
    return resume(function, point, steps, tolerance, stop);
  }

  /** The same, but it starts with the curvature that the steps on a similar function have met. */
  public Result resume(
      SmoothFunction function, double[] point, int steps, double tolerance, BooleanSupplier stop) {
    for (int i = 0; i < point.length; i++) {
      point[i] = clamp(i, point[i]);
    }
    value = function.evaluate(point, gradient);
    double fallLeft = findFreeVariables(function, point);
    for (int step = 0; step < steps && fallLeft > tolerance && !stop.getAsBoolean(); step++) {
      if (!takeStep(function, point)) {
        value = function.evaluate(point, gradient);
        if (history.isEmpty()) {
          break;
        }
        history.clear();
      }
      fallLeft = findFreeVariables(function, point);
    }
    return new Result(value, fallLeft);
  }

  /**
   * Zeroes the inverse curvature of the variables that a limit holds, and starts the direction.
   *
   * @return the fall of one step by the curvature estimate alone
   */
  private double findFreeVariables(SmoothFunction function, double[] point) {
    function.curvature(inverseCurvature);
    double fall = 0;
    for (int i = 0; i < point.length; i++) {
      double room = gradient[i] > 0 ? point[i] - lowest[i] : highest[i] - point[i];
      inverseCurvature[i] = room > 0 ? 1 / inverseCurvature[i] : 0;
      direction[i] = room > 0 ? -gradient[i] : 0;
      double steepness = Math.abs(gradient[i]);
      double move = steepness * inverseCurvature[i];
      fall += steepness * (move < room ? move : room);
    }
    return fall / 2;
  }

  private boolean takeStep(SmoothFunction function, double[] point) {
    history.solve(direction, inverseCurvature);
    double length = 1;
    for (int attempt = 0; attempt < MAX_BACKTRACKS; attempt++) {
      double promised = project(point, length);
      if (promised >= 0) {
        length /= 4;
        continue;
      }
      double enough = value + SUFFICIENT_FALL * promised;
      double reached = function.evaluateUpTo(enough, trial, trialGradient);
      if (reached <= enough) {
        history.add(point, trial, gradient, trialGradient);
        System.arraycopy(trial, 0, point, 0, point.length);
        System.arraycopy(trialGradient, 0, gradient, 0, point.length);
        value = reached;
        return true;
      }
      double lowPointOfParabola = promised / (2 * (promised - (reached - value)));
      length *= lowPointOfParabola > 0.1 ? Math.min(lowPointOfParabola, 0.5) : 0.1;
    }
    return false;
  }

  /** Sets the trial point, and returns the change in value that the gradient promises there. */
  private double project(double[] point, double length) {
    double promised = 0;
    for (int i = 0; i < point.length; i++) {
      trial[i] = inverseCurvature[i] == 0 ? point[i] : clamp(i, point[i] + length * direction[i]);
      promised += gradient[i] * (trial[i] - point[i]);
    }
    return promised;
  }

  private double clamp(int variable, double wanted) {
    if (wanted < lowest[variable]) {
      return lowest[variable];
    }
    return wanted > highest[variable] ? highest[variable] : wanted;
  }
}
