package farebox.engine.forecast.pickup;

import farebox.engine.forecast.exposure.Assortment;
import java.util.ArrayList;
import java.util.List;

/** Keeps a day's forecasts within the seats of each leg. */
final class SeatLimits {
  private SeatLimits() {}

  /** Where a leg would overflow, its products' pickups shrink in proportion. */
  static List<SeatForecast> apply(
      Assortment assortment, List<Integer> seats, List<SeatForecast> forecasts) {
    double[] left = seats.stream().mapToDouble(count -> count).toArray();
    double[] wanted = new double[left.length];
    for (int product = 0; product < forecasts.size(); product++) {
      SeatForecast each = forecasts.get(product);
      for (int resource : assortment.product(product).resources()) {
        left[resource] -= Math.min(each.booked(), each.expected());
        wanted[resource] += Math.max(0, each.expected() - each.booked());
      }
    }
    List<SeatForecast> limited = new ArrayList<>();
    for (int product = 0; product < forecasts.size(); product++) {
      SeatForecast each = forecasts.get(product);
      double fitting = 1;
      double room = Double.POSITIVE_INFINITY;
      for (int resource : assortment.product(product).resources()) {
        room = Math.min(room, Math.max(0, left[resource]));
        if (wanted[resource] > left[resource]) {
          fitting = Math.min(fitting, room == 0 ? 0 : left[resource] / wanted[resource]);
        }
      }
      double cut = (1 - fitting) * Math.max(0, each.expected() - each.booked());
      limited.add(
          new SeatForecast(
              each.booked(),
              each.expected() - cut,
              Math.min(each.low(), each.expected() - cut),
              Math.min(each.high(), each.booked() + room)));
    }
    return limited;
  }
}
