package farebox.engine.model;

/**
 * The coaches that a train may run, and what they cost.
 *
 * @param seats seats in one coach
 * @param max most coaches, reserved and unreserved together
 * @param cost cost of running one coach
 */
public record Coaches(
    int seats,
    int max,
    int minUnreserved,
    int maxUnreserved,
    double cost,
    double standingPenalty,
    double standingExponent) {

  public int maxReserved() {
    return max - minUnreserved;
  }

  /** The penalty for this many passengers standing on one leg. */
  public double penaltyFor(double standing) {
    return standing <= 0 ? 0 : standingPenalty * Math.pow(standing, standingExponent);
  }
}
