package farebox.engine.simulation;

import farebox.engine.sales.Formation;
import java.util.List;

/**
 * What one replication came to under one policy.
 *
 * @param revenue takings less refunds
 * @param passengerCost the products' costs of those who travelled
 * @param deniedCost what leaving passengers behind cost, beyond their refunds
 * @param tickets tickets held at departure
 * @param passengers summed over all legs, as are the seats
 * @param fullShare the share of the resources run that are over 95 % full
 * @param oversold seats sold beyond those that the plan may sell
 * @param denied passengers who turned up and were left behind
 * @param splitJourneys passengers who bought two tickets in place of one
 */
public record Outcome(
    double revenue,
    double coachCost,
    double standingPenalty,
    double passengerCost,
    double deniedCost,
    long tickets,
    long passengers,
    long seats,
    long unreservedPassengers,
    long unreservedSeats,
    double fullShare,
    long oversold,
    long denied,
    long splitJourneys,
    List<Formation> coaches) {

  public double profit() {
    return revenue - coachCost - standingPenalty - passengerCost - deniedCost;
  }
}
