package farebox.engine.history;

import java.util.Arrays;

/** A row for each ticket or party, in no particular order. A refund shows as a cancellation. */
public final class Sales {

  /** The time of cancellation of a sale that stands. */
  public static final double NOT_CANCELLED = Double.POSITIVE_INFINITY;

  private final Timing timing;
  private int size;
  private int[] items = {};
  private int[] travelDays = {};
  private double[] bookedAt = {};
  private int[] seats = {};
  private double[] prices = {};
  private double[] cancelledAt = {};
  private final DiscountedRows discounted = new DiscountedRows();

  Sales(Timing timing) {
    this.timing = timing;
  }

  public int size() {
    return size;
  }

  /** How exact the times of booking are. */
  public Timing timing() {
    return timing;
  }

  /** The position in {@link SalesHistory#items}. */
  public int item(int row) {
    return items[row];
  }

  public int travelDay(int row) {
    return travelDays[row];
  }

  /** NaN if the timing is {@link Timing#NONE}. It may be later than the travel day. */
  public double bookedAt(int row) {
    return bookedAt[row];
  }

  /** Never negative. An export of daily totals has 0 for a day on which nothing sold. */
  public int seats(int row) {
    return seats[row];
  }

  /** The posted price of one seat; NaN if the export gives none, or a discount of unknown size. */
  public double price(int row) {
    return discounted.posted(row, prices[row]);
  }

  /** What was paid for one seat, after any discount; NaN if the export does not say. */
  public double paid(int row) {
    return prices[row];
  }

  public boolean hasDiscounts() {
    return !discounted.isEmpty();
  }

  /** Never before the booking; {@link #NOT_CANCELLED} while the seats are held. */
  public double cancelledAt(int row) {
    return cancelledAt[row];
  }

  public boolean isCancelled(int row) {
    return cancelledAt[row] != NOT_CANCELLED;
  }

  void add(
      int item,
      int travelDay,
      double booked,
      int party,
      double price,
      double paid,
      double cancelled) {
    if (size == items.length) {
      resize(size + size / 2 + 1024);
    }
    items[size] = item;
    travelDays[size] = travelDay;
    bookedAt[size] = booked;
    seats[size] = party;
    prices[size] = paid;
    discounted.set(size, paid, price);
    cancelledAt[size++] = cancelled;
  }

  void resize(int capacity) {
    if (capacity == items.length) {
      return;
    }
    items = Arrays.copyOf(items, capacity);
    travelDays = Arrays.copyOf(travelDays, capacity);
    bookedAt = Arrays.copyOf(bookedAt, capacity);
    seats = Arrays.copyOf(seats, capacity);
    prices = Arrays.copyOf(prices, capacity);
    cancelledAt = Arrays.copyOf(cancelledAt, capacity);
  }
}
