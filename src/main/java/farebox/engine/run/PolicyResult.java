package farebox.engine.run;

import farebox.engine.policy.PlanReport;
import farebox.engine.simulation.Estimate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one policy did. A figure is a mean over the replications unless it says otherwise.
 *
 * @param policy its id in the catalogue
 * @param profit revenue less coach cost and standing penalty
 * @param gapPercent how far the profit lies below the bound
 * @param opportunityPercent the share won of what lies between the baseline (0) and the bound (100)
 * @param differenceToBest its profit less the best policy's, paired by replication
 * @param loadFactor passengers over seats run, both summed over all legs
 * @param congestion unreserved passengers over unreserved seats; null without any
 * @param fullLegShare the share of the resources run that are over 95 % full
 * @param meanPrice revenue over tickets; null if none were sold
 * @param oversold seats sold beyond capacity in all replications together
 * @param differences its profit less each other policy's
 * @param bookingCurve tickets held at each of the comparison's times
 * @param journeys the products with the most demand, and only those on a large network
 */
public record PolicyResult(
    String policy,
    String label,
    Estimate profit,
    Estimate revenue,
    Estimate coachCost,
    Estimate standingPenalty,
    @Nullable Double gapPercent,
    @Nullable Double opportunityPercent,
    Estimate differenceToBest,
    double loadFactor,
    @Nullable Double congestion,
    double fullLegShare,
    double tickets,
    @Nullable Double meanPrice,
    long oversold,
    double solveSeconds,
    double simulateSeconds,
    Spread profitSpread,
    List<Difference> differences,
    List<TrainResult> coaches,
    List<LegResult> legs,
    List<Double> bookingCurve,
    List<JourneyResult> journeys,
    CustomerFlow customers,
    PlanReport plan) {

  /** The five numbers of a box plot. */
  public record Spread(
      double min, double lowerQuartile, double median, double upperQuartile, double max) {}

  /**
   * This policy's profit less another's, paired by replication.
   *
   * @param against the other's label
   * @param widestReplication the replication, from 0, in which the two differ most
   */
  public record Difference(String against, Estimate profit, int widestReplication) {}
}
