package farebox.engine.solver.network;

/**
 * When a search may end.
 *
 * @param revenueShare how much of the revenue it may leave unfound
 * @param overloadShare how far a load may pass the seats left, as a share of them
 * @param overloadSeats and by how many seats more
 */
public record Tolerances(double revenueShare, double overloadShare, double overloadSeats) {

  /** For a plan that people read. */
  public static final Tolerances FINE = new Tolerances(2e-5, 4e-4, 0);

  /** For a review during sales, where chance moves every load by far more than this. */
  public static final Tolerances ROUGH = new Tolerances(5e-4, 1e-2, 0.5);

  double seatsOver(int seatsLeft) {
    return overloadShare * seatsLeft + overloadSeats;
  }
}
