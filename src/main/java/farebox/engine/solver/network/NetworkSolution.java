package farebox.engine.solver.network;

/**
 * Where a search stands, and so where the next can start. Lists that run by period end with the
 * last one, so a later solve takes their tails.
 *
 * @param prices laid out as {@code RemainingHorizon} says; not yet rounded
 * @param bidPrices by resource: what one more seat would earn
 * @param ruleMultipliers by price rule: what relaxing it by 1 would earn
 * @param finished false if the search was cut short
 */
public record NetworkSolution(
    double[] prices, double[] bidPrices, double[] ruleMultipliers, boolean finished) {

  /** A start from some prices, knowing nothing of the seats or the rules. */
  public static NetworkSolution startingAt(double[] prices, int resources) {
    return new NetworkSolution(prices, new double[resources], new double[0], false);
  }
}
