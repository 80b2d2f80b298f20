package farebox.engine.policy.network.solver;

/**
 * Where a search stands, and so where the next can start. Lists that run by period end with the
 * last one, so a later solve takes their tails.
 *
 * @param prices laid out as the outlook says; not yet rounded
 * @param bidPrices by resource: what one more seat would earn
 * @param tolls by price rule: what giving way by 1 would earn
 * @param finished false if the search was cut short
 */
public record Solution(double[] prices, double[] bidPrices, double[] tolls, boolean finished) {

  /** A start from some prices, knowing nothing of the seats or the rules. */
  public static Solution startingAt(double[] prices, int resources) {
    return new Solution(prices, new double[resources], new double[0], false);
  }
}
