package farebox.engine.history;

import java.util.Arrays;

/**
 * The prices seen on sale: every change, or snapshots. A price holds until the next row for its
 * item and travel day. Rows are in the export's order, which settles those seen at one time. A
 * change stamped with the same time as a sale follows it.
 */
public final class Offers {

  /** The price of an item that was not on sale. */
  public static final double CLOSED = Double.POSITIVE_INFINITY;

  private int size;
  private int[] items = {};
  private int[] travelDays = {};
  private double[] seenAt = {};
  private double[] prices = {};

  Offers() {}

  public int size() {
    return size;
  }

  /** The position in {@link SalesHistory#items}. */
  public int item(int row) {
    return items[row];
  }

  public int travelDay(int row) {
    return travelDays[row];
  }

  /** The start of the day if the export gives only the date. */
  public double seenAt(int row) {
    return seenAt[row];
  }

  /** The price of one seat, or {@link #CLOSED}. */
  public double price(int row) {
    return prices[row];
  }

  void add(int item, int travelDay, double seen, double price) {
    if (size == items.length) {
      resize(size + size / 2 + 1024);
    }
    items[size] = item;
    travelDays[size] = travelDay;
    seenAt[size] = seen;
    prices[size++] = price;
  }

  void resize(int capacity) {
    items = Arrays.copyOf(items, capacity);
    travelDays = Arrays.copyOf(travelDays, capacity);
    seenAt = Arrays.copyOf(seenAt, capacity);
    prices = Arrays.copyOf(prices, capacity);
  }
}
