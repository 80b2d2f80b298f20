package farebox.engine.forecast;

import farebox.engine.sales.Control;
import java.util.List;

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
}
