package farebox.server.departure.booking;

import farebox.format.booking.Order;
import farebox.server.database.IdentityEntity;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.stream.Stream;
import org.hibernate.annotations.SQLRestriction;
import org.jspecify.annotations.Nullable;

/**
 * Seats sold under one reference. A cancelled booking stays, so its reference stays used. A row of
 * a line's export may also share its reference, be a refund with negative seats, or have NaN for a
 * price.
 */
@Entity
@SQLRestriction("replaced_by is null")
public class Booking extends IdentityEntity {

  long departureId;

  String reference;
  String product;
  int seats;
  double price;
  Instant bookedAt;
  @Nullable String bookedBy;
  @Nullable Instant cancelledAt;
  @Nullable String cancelledBy;
  long firstEntry;
  long lastEntry;

  protected Booking() {}

  Booking(long departureId, Order order, long entry, @Nullable String author, Instant now) {
    this.departureId = departureId;
    reference = order.reference();
    product = order.product();
    seats = order.seats();
    price = order.price();
    bookedAt = now;
    bookedBy = author;
    firstEntry = entry;
    lastEntry = entry;
  }

  /** Seats that were sold or, if negative, returned, with the entry's number in its departure. */
  record Entry(long number, String product, int seats, Instant at) {}

  void cancel(long entry, @Nullable String author, Instant now) {
    cancelledAt = now;
    cancelledBy = author;
    lastEntry = entry;
  }

  boolean isCancelled() {
    return cancelledAt != null;
  }

  Order order() {
    return new Order(reference, product, seats, price);
  }

  Stream<Entry> entries() {
    var sold = new Entry(firstEntry, product, seats, bookedAt);
    return cancelledAt == null
        ? Stream.of(sold)
        : Stream.of(sold, new Entry(lastEntry, product, -seats, cancelledAt));
  }
}
