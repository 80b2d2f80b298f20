package farebox.engine.season;

import farebox.engine.model.Cabin;
import farebox.engine.model.Network;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Weighs a vehicle more and a vehicle less for a service whose seats are fixed. A vehicle has the
 * seats of the service's largest cabin in the network.
 */
final class VehicleOptions {

  /** A relief is weighed only if the seats' values come to this share of the revenue. */
  private static final double SCARCE = 0.4;

  /** Or else if this share of a vehicle's seats is turned away. */
  private static final double SPILLED = 0.1;

  private VehicleOptions() {}

  /**
   * An outlook with the options that could matter.
   *
   * @param revenueUnder prices the service again under one more change; null if that is too much
   *     work, and then a relief earns the mean fare of those who are turned away
   */
  static ServiceOutlook addTo(
      ServiceOutlook outlook,
      Network network,
      @Nullable ToDoubleFunction<ServiceChange> revenueUnder) {
    Optional<Cabin> largest =
        network.legs().stream()
            .filter(leg -> leg.service().equals(outlook.service()))
            .flatMap(leg -> leg.cabins().stream())
            .filter(cabin -> cabin.seats() > 0)
            .max(Comparator.comparingInt(Cabin::seats));
    if (largest.isEmpty() || !outlook.onSale()) {
      return outlook;
    }
    Cabin vehicle = largest.get();
    return outlook.with(more(outlook, vehicle, revenueUnder), less(outlook, vehicle, revenueUnder));
  }

  private static @Nullable VehicleOption more(
      ServiceOutlook outlook,
      Cabin vehicle,
      @Nullable ToDoubleFunction<ServiceChange> revenueUnder) {
    double values =
        outlook.legs().stream()
            .mapToDouble(leg -> Objects.requireNonNullElse(leg.bidPrice(), 0.0) * leg.seats())
            .sum();
    if (values <= SCARCE * outlook.revenue() && outlook.spill() < SPILLED * vehicle.seats()) {
      return null;
    }
    int seats = Math.min(ServiceChange.MAX_SEATS, vehicle.seats());
    var relief =
        new ServiceChange.ExtraSeats(outlook.service(), TravelDates.ALL, vehicle.name(), seats);
    return new VehicleOption(
        vehicle.name(),
        seats,
        revenueUnder == null
            ? outlook.revenue() + Math.min(seats, outlook.spill()) * outlook.meanFare()
            : revenueUnder.applyAsDouble(relief));
  }

  /** Only a relief can be taken away, and only if those who have booked still fit. */
  private static @Nullable VehicleOption less(
      ServiceOutlook outlook,
      Cabin vehicle,
      @Nullable ToDoubleFunction<ServiceChange> revenueUnder) {
    List<LegOutlook> legs =
        outlook.legs().stream().filter(leg -> leg.cabin().equals(vehicle.name())).toList();
    int now = legs.stream().mapToInt(LegOutlook::seats).max().orElse(0);
    int left = Math.max(vehicle.ticketLimit(), now - vehicle.seats());
    if (left >= now || revenueUnder == null || legs.stream().anyMatch(leg -> leg.booked() > left)) {
      return null;
    }
    var without =
        new ServiceChange.ExtraSeats(
            outlook.service(), TravelDates.ALL, vehicle.name(), left - now);
    return new VehicleOption(vehicle.name(), left - now, revenueUnder.applyAsDouble(without));
  }
}
