package farebox.engine.live;

import farebox.engine.sales.Formation;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sales that a plan expects, from its solve until departure. Counts start at what was sold
 * then.
 *
 * @param tickets of all products together
 * @param passengers by resource, at the times of {@code tickets}
 * @param toCome by product, the tickets still to be sold
 * @param coaches those that would run if all went as expected
 */
public record ExpectedSales(
    Curve tickets,
    double[][] passengers,
    double[] toCome,
    List<Formation> coaches,
    SalesVariance spread) {

  /**
   * The resources that have sold far more since the solve than expected. If all sales together
   * have, that is every resource.
   *
   * @param threshold in standard deviations
   */
  public int[] surging(Seats seats, double daysLeft, double threshold) {
    boolean everywhere = deviation(tickets, (double) seats.total(), daysLeft) > threshold;
    return IntStream.range(0, passengers.length)
        .filter(
            resource ->
                everywhere
                    || deviation(onBoard(resource), seats.passengers(resource), daysLeft)
                        > threshold)
        .toArray();
  }

  /**
   * The days left at which sales will have fallen far behind if nothing more is sold, or {@link
   * Control#NEVER}.
   */
  public double slumpAt(long sold, double threshold) {
    return tickets.passes(tickets.first() + spread.shifted(sold - tickets.first(), threshold));
  }

  /** The share of the expected sales that is still to come. */
  double shareToCome(double daysLeft) {
    double all = tickets.last() - tickets.first();
    return all > 0 ? (tickets.last() - tickets.at(daysLeft)) / all : 0;
  }

  private Curve onBoard(int resource) {
    return new Curve(tickets.daysLeft(), passengers[resource]);
  }

  private double deviation(Curve expected, double count, double daysLeft) {
    return spread.deviation(count - expected.first(), expected.at(daysLeft) - expected.first());
  }
}
