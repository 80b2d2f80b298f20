package farebox.engine.run;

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
    List<Double> seatsByFareClass) {}
