package farebox.engine.forecast;

import farebox.engine.model.Forecast;
import farebox.engine.sales.Control;
import farebox.engine.validation.Limits;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What was on sale and what was sold, on past departures of one network. */
public record BookingHistory(List<PastDeparture> departures) {
  /** Starts the name of every simulated departure, so that the label stays with the rows. */
  static final String SYNTHETIC = "synthetic";

  /** One sales horizon. Products are numbered as in the network, and rows may come in any order. */
  public record PastDeparture(String name, List<Booking> bookings, List<Offer> offers) {}

  /**
   * One party's purchase, or a return if its seats are negative.
   *
   * @param price of one seat
   */
  public record Booking(int product, double daysBefore, double price, int seats) {}

  /**
   * A product's price from this moment until its next offer. Before its first it is not on sale.
   *
   * @param price {@link Control#CLOSED} once it is closed or sold out
   */
  public record Offer(int product, double daysBefore, double price) {}

  public boolean isSynthetic() {
    return departures.stream().anyMatch(departure -> departure.name().startsWith(SYNTHETIC));
  }

  /** The share of customers who came in parties of 1, 2, 3 and so on. */
  List<Double> groupShares() {
    NavigableMap<Integer, Long> seats =
        departures.stream()
            .flatMap(departure -> departure.bookings().stream())
            .filter(booking -> booking.seats() > 0)
            .collect(
                Collectors.groupingBy(
                    booking -> Math.min(booking.seats(), Limits.PARTY_SIZE),
                    TreeMap::new,
                    Collectors.summingLong(Booking::seats)));
    double all = seats.values().stream().mapToLong(Long::longValue).sum();
    return seats.isEmpty()
        ? Forecast.SINGLES
        : IntStream.rangeClosed(1, seats.lastKey())
            .mapToObj(size -> seats.getOrDefault(size, 0L) / all)
            .toList();
  }
}
