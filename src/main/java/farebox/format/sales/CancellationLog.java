package farebox.format.sales;

import farebox.engine.history.Sales;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells an export that logs each cancellation as a further row from one that marks the sale itself.
 * In a log, most rows marked as cancelled follow a sale of the same reference and journey.
 */
final class CancellationLog {

  private CancellationLog() {}

  /** If the rows are a log, makes refunds of its cancellations. */
  static void toRefunds(SaleBuffer rows) {
    int[] marked =
        IntStream.range(0, rows.size)
            .filter(row -> isReferenced(rows, row) && Double.isNaN(rows.cancelledAt[row]))
            .toArray();
    Map<Long, Double> firstSold = new HashMap<>();
    IntStream.of(marked)
        .forEach(row -> firstSold.put(booking(rows, row), Double.POSITIVE_INFINITY));
    for (int row = 0; row < rows.size && marked.length > 0; row++) {
      long booking = booking(rows, row);
      if (isReferenced(rows, row)
          && rows.cancelledAt[row] == Sales.NOT_CANCELLED
          && firstSold.containsKey(booking)) {
        firstSold.merge(booking, rows.bookedAt[row], Math::min);
      }
    }
    int[] following =
        IntStream.of(marked)
            .filter(
                row -> firstSold.getOrDefault(booking(rows, row), Double.NaN) < rows.bookedAt[row])
            .toArray();
    if (2L * following.length > marked.length) {
      for (int row : following) {
        rows.seats[row] = -rows.seats[row];
        rows.cancelledAt[row] = Sales.NOT_CANCELLED;
      }
    }
  }

  private static boolean isReferenced(SaleBuffer rows, int row) {
    return rows.seats[row] > 0 && rows.reference[row] != SaleBuffer.NO_REFERENCE;
  }

  private static long booking(SaleBuffer rows, int row) {
    return Repeats.hash(rows.reference[row], rows.journey(row));
  }
}
