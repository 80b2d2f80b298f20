package farebox.engine.forecast;

import farebox.engine.forecast.BookingHistory.Booking;
import farebox.engine.forecast.BookingHistory.PastDeparture;
import farebox.engine.forecast.exposure.Assortment;
import farebox.engine.forecast.exposure.Gap;
import farebox.engine.forecast.exposure.Gaps;
import farebox.engine.forecast.exposure.SalesLog;
import farebox.engine.model.Network;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A booking history as a log, in which each departure is a day and all services leave at 0. */
final class BookingLog implements SalesLog {
  private final BookingHistory history;
  private final Assortment assortment;

  /** Such a history's offers say when a product sold out, so the seats are not counted again. */
  BookingLog(BookingHistory history, Network network) {
    this.history = history;
    Assortment whole = Assortment.of(network);
    assortment =
        new Assortment(
            whole.services(),
            whole.products(),
            Collections.nCopies(whole.seats().size(), Assortment.UNLIMITED));
  }

  void noteLeftOut(double horizon, Gaps gaps) {
    for (PastDeparture departure : history.departures()) {
      for (Booking booking : departure.bookings()) {
        if (booking.seats() < 0) {
          gaps.count(Gap.RETURNS);
        } else if (booking.daysBefore() > horizon) {
          gaps.count(Gap.BEFORE_HORIZON);
        }
      }
    }
  }

  @Override
  public Assortment assortment() {
    return assortment;
  }

  @Override
  public OfferLog offerLog() {
    return OfferLog.COMPLETE;
  }

  @Override
  public int dayCount() {
    return history.departures().size();
  }

  @Override
  public Day day(int day) {
    PastDeparture departure = history.departures().get(day);
    return new Day(
        departure.bookings().stream()
            .map(
                each ->
                    new Sale(each.product(), time(each.daysBefore()), each.price(), each.seats()))
            .sorted(Comparator.comparingDouble(Sale::time))
            .toList(),
        departure.offers().stream()
            .map(each -> new Offer(each.product(), time(each.daysBefore()), each.price()))
            .sorted(Comparator.comparingDouble(Offer::time))
            .toList(),
        Double.NEGATIVE_INFINITY,
        0,
        Double.NEGATIVE_INFINITY);
  }

  private static double time(double daysBefore) {
    return Math.min(0, -daysBefore);
  }

  @Override
  public List<Integer> seats(int day) {
    return assortment.seats();
  }

  @Override
  public double departs(int service) {
    return 0;
  }

  @Override
  public boolean counts(int product, int day) {
    return true;
  }

  @Override
  public int weekday(int day) {
    return 0;
  }
}
