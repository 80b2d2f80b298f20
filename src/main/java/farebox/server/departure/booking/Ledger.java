package farebox.server.departure.booking;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.live.Seats;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import farebox.format.booking.Order;
import farebox.server.account.Author;
import farebox.server.departure.Departure;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Counts bookings and cancellations against a locked departure's seats, and numbers them. The
 * caller stores the bookings, and then calls {@link #post}.
 */
final class Ledger {
  private final Departure departure;
  private final Supply supply;
  private final Seats seats;
  private final @Nullable String author = Author.current();
  private final Instant now;

  Ledger(Departure departure, CompiledScenario scenario, Instant now) {
    this.departure = departure;
    this.now = now;
    supply = scenario.supply();
    seats = departure.seats(scenario);
  }

  /** Stores the seats that are now sold in the departure. */
  void post() {
    departure.sales().setTickets(seats.tickets());
  }

  /** Why an order's seats are not there; empty if they are, on all its legs. */
  Optional<String> shortage(Order order) {
    int product = supply.productIndex(order.product());
    return seats.fits(product, order.seats())
        ? Optional.empty()
        : Optional.of(
            "%s has %s left, and the booking is for %d."
                .formatted(
                    Wording.quoted(order.product()),
                    NumberText.count(Objects.requireNonNullElse(seats.left(product), 0), "seat"),
                    order.seats()));
  }

  /** Says what a reference stands for already. */
  static String describe(Booking booking) {
    Order order = booking.order();
    return "%s is the reference of %s for %s of %s at %s."
        .formatted(
            Wording.quoted(order.reference()),
            booking.isCancelled() ? "a cancelled booking" : "a booking",
            NumberText.count(order.seats(), "seat"),
            Wording.quoted(order.product()),
            NumberText.plain(order.price()));
  }

  /** Books an order that has no {@link #shortage}. */
  Booking book(Order order) {
    Booking booking = next(order);
    count(booking);
    return booking;
  }

  /**
   * The booking that an order would be as the next entry. It takes no seats until it is counted.
   */
  Booking next(Order order) {
    return new Booking(departure.id(), order, departure.sales().entries() + 1, author, now);
  }

  void count(Booking next) {
    enter(next.order(), next.seats);
  }

  void cancel(Booking booking) {
    booking.cancel(enter(booking.order(), -booking.order().seats()), author, now);
  }

  /**
   * A booking that was cancelled before it was reported. It takes no seat, but uses its reference.
   */
  Booking recordCancelled(Order order) {
    var booking = new Booking(departure.id(), order, 0, author, now);
    booking.cancel(0, author, now);

    return booking;
  }

  private long enter(Order order, int count) {
    int product = supply.productIndex(order.product());
    // A line's new timetable may have withdrawn the product, whose seats then no longer count.
    if (product >= 0) {
      seats.book(product, count);
    }
    return departure
        .sales()
        .enter(product, count, product < 0 || Double.isNaN(order.price()) ? 0 : order.price());
  }
}
