package farebox.engine.forecast.exposure;

import java.util.List;

/**
 * A history, one travel day at a time, so that only one day's rows need be objects at once. Times
 * are in days from the start of the travel day, so most are negative.
 */
public interface SalesLog {
  /** How much the offers tell. */
  enum OfferLog {
    /** Every change of every price: a product without an offer was not on sale. */
    COMPLETE,
    /** Every change, of the products and from the time that the log covers. */
    CHANGES,
    /** The prices at some moments, or at none. */
    SNAPSHOTS
  }

  /**
   * Seats sold, or given back if negative.
   *
   * @param price of one seat; NaN if unknown
   */
  record Sale(int product, double time, double price, int seats) {}

  /** A price from this time on, which is infinite if the product is closed. */
  record Offer(int product, double time, double price) {}

  /**
   * One travel day's rows, each kind in the order of time.
   *
   * @param from when the history starts
   * @param until when it ends
   * @param offersFrom when the log of offers starts
   */
  record Day(List<Sale> sales, List<Offer> offers, double from, double until, double offersFrom) {}

  Assortment assortment();

  OfferLog offerLog();

  int dayCount();

  Day day(int day);

  /** A day's seats, by resource. */
  List<Integer> seats(int day);

  /** The time of day at which a service's sales close. */
  double departs(int service);

  /** Whether this product may have been for sale on this day, and the day is to be fitted. */
  boolean counts(int product, int day);

  /** The day of the week, from 0; the same for all days of a history without dates. */
  int weekday(int day);
}
