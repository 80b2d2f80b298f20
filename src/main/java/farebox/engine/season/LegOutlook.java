package farebox.engine.season;

import org.jspecify.annotations.Nullable;

/**
 * The reserved seats of one cabin on one leg of a {@link ServiceOutlook}.
 *
 * @param seats those that may be sold, which is the selling limit if there is one; where coaches
 *     are chosen, those of the most that may run
 * @param booked the seats held
 * @param passengers the seats expected to be held at departure
 * @param bidPrice what the policy expects the next seat to earn if it is kept, or on a full leg one
 *     that came back; null if nothing is on sale or the policy values no seats
 * @param congestion the expected unreserved passengers over the unreserved seats; null where no
 *     unreserved coach is expected to run
 * @param standing the expected unreserved passengers without a seat
 */
public record LegOutlook(
    String leg,
    String cabin,
    int seats,
    int booked,
    double passengers,
    @Nullable Double bidPrice,
    @Nullable Double congestion,
    double standing) {

  /** The expected final load, as a share of the seats. */
  public double load() {
    return seats == 0 ? 0 : passengers / seats;
  }
}
