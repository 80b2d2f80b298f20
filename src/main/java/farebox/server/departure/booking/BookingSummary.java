package farebox.server.departure.booking;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A booking as REST and pages show it.
 *
 * @param seats negative for a refund in a line's export
 * @param price 0 if that export gives none
 */
public record BookingSummary(
    String reference,
    String product,
    int seats,
    double price,
    Instant bookedAt,
    @Nullable String bookedBy,
    @Nullable Instant cancelledAt,
    @Nullable String cancelledBy) {

  public static BookingSummary of(Booking booking) {
    return new BookingSummary(
        booking.reference,
        booking.product,
        booking.seats,
        Double.isNaN(booking.price) ? 0 : booking.price,
        booking.bookedAt,
        booking.bookedBy,
        booking.cancelledAt,
        booking.cancelledBy);
  }
}
