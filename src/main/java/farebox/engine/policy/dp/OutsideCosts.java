package farebox.engine.policy.dp;

import farebox.engine.policy.offer.Market;
import farebox.engine.sales.SalesState;
import java.util.Arrays;

/**
 * What a block's program is charged for the seats of other resources: equally likely cases, which
 * change from one stage of the horizon to the next.
 *
 * @param stageEnds the days left at the end of each stage, down to 0
 * @param costs by stage, resource and case
 */
public record OutsideCosts(double[] stageEnds, double[][][] costs) {

  /**
   * One stage and one case: bid prices that hold until departure. A full resource sells nothing.
   */
  public static OutsideCosts constant(double[] bidPrices, SalesState sales) {
    double[][] costs = new double[bidPrices.length][];
    Arrays.setAll(
        costs,
        resource ->
            new double[] {sales.seatsLeft(resource) > 0 ? bidPrices[resource] : Market.SOLD_OUT});
    return new OutsideCosts(new double[] {0}, new double[][][] {costs});
  }

  int cases() {
    return costs[0][0].length;
  }

  /** The stage of a time, searching back from one that is known not to be earlier. */
  int stageAt(double daysLeft, int latest) {
    int stage = latest;
    while (stage > 0 && daysLeft > stageEnds[stage - 1]) {
      stage--;
    }
    return stage;
  }
}
