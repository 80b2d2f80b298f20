package farebox.engine.run;

import farebox.engine.policy.PlanReport;
import farebox.engine.simulation.Estimate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one policy did. A figure is a mean over the replications unless it says otherwise.
 *
 * @param policy its id in the catalogue
 * @param profit revenue less all costs and the standing penalty
 * @param passengerCost the products' costs of those who travelled; null where no product has one
 * @param deniedCost what leaving passengers behind cost beyond their refunds; null without
 *     overbooking, as is {@code denied}
 * @param splitJourneys passengers who bought two tickets in place of one; null where nobody would
 * @param gapPercent how far the profit lies below the bound
 * @param opportunityPercent the share won of what lies between the baseline (0) and the bound (100)
 * @param differenceToBest its profit less the best policy's, paired by replication
 * @param loadFactor passengers over seats run, both summed over all legs
 * @param congestion unreserved passengers over unreserved seats; null without any
 * @param fullLegShare the share of the resources run that are over 95 % full
 * @param meanPrice revenue over tickets; null if none were sold
 * @param oversold seats sold beyond the selling limits in all replications together
 * @param differences its profit less each other policy's
 * @param bookingCurve tickets held at each of the run's times
 * @param journeys the products with the most demand, and only those on a large network
 */
public record PolicyResult(
    String policy,
    String label,
    Estimate profit,
    Estimate revenue,
    Estimate coachCost,
    Estimate standingPenalty,
    @Nullable Estimate passengerCost,
    @Nullable Estimate deniedCost,
    @Nullable Double gapPercent,
    @Nullable Double opportunityPercent,
    Estimate differenceToBest,
    double loadFactor,
    @Nullable Double congestion,
    double fullLegShare,
    double tickets,
    @Nullable Double meanPrice,
    long oversold,
    @Nullable Double denied,
    @Nullable Double splitJourneys,
    double solveSeconds,
    double simulateSeconds,
    Spread profitSpread,
    List<Difference> differences,
    List<TrainResult> coaches,
    List<LegResult> legs,
    List<Double> bookingCurve,
    List<JourneyResult> journeys,
    CustomerFlow customers,
    PlanReport plan)
    implements PolicyFigures {

  /**
   * The figures by which policies are compared across runs. Its field names are a JSON contract.
   *
   * @param coaches those of all trains together; null where coaches are no decision
   */
  public record Summary(
      String policy,
      String label,
      Estimate profit,
      Estimate revenue,
      Estimate coachCost,
      Estimate standingPenalty,
      @Nullable Estimate passengerCost,
      @Nullable Estimate deniedCost,
      @Nullable Double gapPercent,
      double loadFactor,
      @Nullable Double congestion,
      @Nullable Double coaches,
      @Nullable Double denied,
      @Nullable Double customersToRivals,
      List<Difference> differences)
      implements PolicyFigures {
    @Override
    public Summary summary() {
      return this;
    }

    /** The name that people see. */
    public String name() {
      return PolicyChoice.nameOf(policy, label);
    }

    /** How it differs from a policy of the same run, which may be itself. */
    public Difference differenceTo(Summary other) {
      return differences.stream()
          .filter(difference -> difference.against().equals(other.label))
          .findFirst()
          .orElseGet(() -> new Difference(other.label, new Estimate(0, 0), 0));
    }

    /** The money that is really earned, since the standing penalty is paid to no one. */
    public double profitBeforePenalty() {
      return revenue.mean()
          - coachCost.mean()
          - (passengerCost == null ? 0 : passengerCost.mean())
          - (deniedCost == null ? 0 : deniedCost.mean());
    }
  }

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

  @Override
  public Summary summary() {
    double coachesRun =
        coaches.stream().mapToDouble(train -> train.reserved() + train.unreserved()).sum();
    return new Summary(
        policy,
        label,
        profit,
        revenue,
        coachCost,
        standingPenalty,
        passengerCost,
        deniedCost,
        gapPercent,
        loadFactor,
        congestion,
        coaches.isEmpty() ? null : coachesRun,
        denied,
        customers.toRivals(),
        differences);
  }
}
