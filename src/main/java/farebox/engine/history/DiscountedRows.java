package farebox.engine.history;

import java.util.Arrays;

/** The posted prices of the sales that were discounted. It takes no memory while there are none. */
public final class DiscountedRows {

  private static final double NOT_DISCOUNTED = -1;

  private double[] posted = {};

  /** Notes a row's posted price, which is NaN where it is not known, if something else was paid. */
  public void set(int row, double paid, double price) {
    if (Double.compare(paid, price) != 0) {
      int length = posted.length;
      if (row >= length) {
        posted = Arrays.copyOf(posted, row + row / 2 + 1);
        Arrays.fill(posted, length, posted.length, NOT_DISCOUNTED);
      }
      posted[row] = price;
    }
  }

  public boolean isEmpty() {
    return posted.length == 0;
  }

  /** The posted price of a row for which this was paid; NaN if either is not known. */
  public double posted(int row, double paid) {
    return row >= posted.length || posted[row] == NOT_DISCOUNTED || Double.isNaN(paid)
        ? paid
        : posted[row];
  }
}
