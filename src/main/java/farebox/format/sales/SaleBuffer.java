package farebox.format.sales;

import farebox.engine.history.DiscountedRows;
import java.util.Arrays;

/** Sales and refunds as columns that can still be changed, with references as hashes. */
final class SaleBuffer {

  /** The seats of a row that has been dropped. */
  static final int DROPPED = Integer.MIN_VALUE;

  /** The hash for a row without a reference. */
  static final long NO_REFERENCE = 0;

  int size;
  long[] reference = {};
  int[] item = {};
  int[] travelDay = {};
  double[] bookedAt = {};
  int[] seats = {};
  double[] price = {};
  short[] currency = {};
  double[] cancelledAt = {};
  final DiscountedRows discounted = new DiscountedRows();

  /** Makes room for one more row, and returns its position. */
  int append() {
    if (size == item.length) {
      int capacity = size + size / 2 + 1024;
      reference = Arrays.copyOf(reference, capacity);
      item = Arrays.copyOf(item, capacity);
      travelDay = Arrays.copyOf(travelDay, capacity);
      bookedAt = Arrays.copyOf(bookedAt, capacity);
      seats = Arrays.copyOf(seats, capacity);
      price = Arrays.copyOf(price, capacity);
      currency = Arrays.copyOf(currency, capacity);
      cancelledAt = Arrays.copyOf(cancelledAt, capacity);
    }
    return size++;
  }

  /** Moves some of a row's seats to a new row, and returns its position. */
  int split(int row, int moved) {
    int part = append();
    reference[part] = reference[row];
    item[part] = item[row];
    travelDay[part] = travelDay[row];
    bookedAt[part] = bookedAt[row];
    price[part] = price[row];
    discounted.set(part, price[row], posted(row));
    currency[part] = currency[row];
    cancelledAt[part] = cancelledAt[row];
    seats[part] = moved;
    seats[row] -= moved;
    return part;
  }

  double posted(int row) {
    return discounted.posted(row, price[row]);
  }

  boolean isRefund(int row) {
    return seats[row] < 0 && seats[row] != DROPPED;
  }

  /** One number for an item on a travel day. */
  long journey(int row) {
    return (long) item[row] * 100_003 + travelDay[row];
  }

  /** Whether two rows are seats of one party: alike in all but their number of seats. */
  boolean isSameParty(int one, int other) {
    return journey(one) == journey(other)
        && Double.compare(bookedAt[one], bookedAt[other]) == 0
        && Double.compare(price[one], price[other]) == 0
        && Double.compare(cancelledAt[one], cancelledAt[other]) == 0;
  }
}
