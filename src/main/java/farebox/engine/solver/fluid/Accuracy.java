package farebox.engine.solver.fluid;

/**
 * How hard a fluid solve works.
 *
 * @param smoothing the span of costs, in typical prices, over which a jump between two fares is
 *     spread. The bound is loose by at most a quarter of it a ticket
 * @param tolerance the share of the revenue by which the dual may stay above its minimum
 * @param seats how far a train's coaches may still move, in seats, when the solve ends
 * @param margins the share by which a segment's best margin may be off
 */
public record Accuracy(double smoothing, double tolerance, double seats, double margins) {

  /** For bounds, and for plans whose coaches are rounded. */
  public static final Accuracy FINE = new Accuracy(1e-4, 1e-14, 0.002, 1e-11);

  /** For a plan that will soon be solved again. */
  public static final Accuracy COARSE = new Accuracy(0.02, 1e-8, 0.5, 1e-11);

  /** For those later solves, of which a simulation makes thousands. */
  static final Accuracy REVIEW = new Accuracy(0.02, 1e-8, 0.5, 1e-5);

  Accuracy withToleranceOf(Accuracy other) {
    return new Accuracy(smoothing, other.tolerance, seats, other.margins);
  }
}
