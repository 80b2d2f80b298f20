package farebox.engine.solver.dp;

import farebox.engine.sales.SalesState;
import farebox.engine.solver.assortment.FareMarket;
import java.util.Arrays;
import java.util.List;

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
            new double[] {
              sales.seatsLeft(resource) > 0 ? bidPrices[resource] : FareMarket.SOLD_OUT
            });
    return new OutsideCosts(new double[] {0}, new double[][][] {costs});
  }

  /** The cases of all of these, which have the same stages. */
  public static OutsideCosts pooled(List<OutsideCosts> parts) {
    OutsideCosts first = parts.get(0);
    double[][][] costs = new double[first.costs.length][first.costs[0].length][];
    for (int index = 0; index < costs.length; index++) {
      int stage = index;
      Arrays.setAll(
          costs[stage],
          resource ->
              parts.stream()
                  .flatMapToDouble(part -> Arrays.stream(part.costs[stage][resource]))
                  .toArray());
    }
    return new OutsideCosts(first.stageEnds, costs);
  }

  public int cases() {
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
