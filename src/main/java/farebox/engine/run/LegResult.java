package farebox.engine.run;

import farebox.engine.model.Cabin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mean load of one cabin on one leg.
 *
 * @param loadFactor all passengers over all seats run; null if no seats ran
 * @param congestion unreserved passengers over unreserved seats; null without such seats
 * @param seatsByFareClass reserved seats sold in each fare class, the dearest first. A product with
 *     a range of prices has one class
 */
public record LegResult(
    String leg,
    String service,
    String from,
    String to,
    String cabin,
    double reservedPassengers,
    double reservedSeats,
    double unreservedPassengers,
    double unreservedSeats,
    double standing,
    @Nullable Double loadFactor,
    @Nullable Double congestion,
    List<Double> seatsByFareClass) {
  /** The service, with the cabin unless that is the standard one. */
  public String train() {
    return cabin.equals(Cabin.STANDARD) ? service : service + " " + cabin;
  }

  public String stops() {
    return from + " → " + to;
  }

  public String name() {
    return train() + ": " + stops();
  }

  /** The load factor, or 0 if no seats ran. */
  public double load() {
    return loadFactor == null ? 0 : loadFactor;
  }
}
