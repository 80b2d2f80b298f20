package farebox.engine.solver.fluid;

/**
 * How hard a fluid solve works.
 *
 * @param smoothing the span of costs, in typical prices, over which a jump between two fares is
 *     spread. The bound is loose by at most a quarter of it a ticket
 * @param tolerance the share of the revenue by which the dual may stay above its minimum
 * @param seats how far a train's coaches may still move, in seats, when the solve ends
 */
public record Accuracy(double smoothing, double tolerance, double seats) {

  /** For bounds, and for plans whose coaches are rounded. */
  public static final Accuracy FINE = new Accuracy(1e-4, 1e-14, 0.002);

  /** For a control that will soon solve again. */
  public static final Accuracy COARSE = new Accuracy(0.02, 1e-8, 0.5);
}
