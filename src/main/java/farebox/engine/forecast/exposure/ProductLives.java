package farebox.engine.forecast.exposure;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The stretch of days in which each product has been selling, since an export does not say. */
final class ProductLives {
  /** A product is taken to be for sale for this many of its mean gaps beyond its sales. */
  private static final double GRACE_GAPS = 6;

  private final double[] first;
  private final double[] last;

  ProductLives(HistoryLog log) {
    int[] counts = new int[log.assortment().products().size()];
    first = new double[counts.length];
    last = new double[counts.length];
    Arrays.fill(first, log.dayCount());
    Arrays.fill(last, -1);
    for (int day = 0; day < log.dayCount(); day++) {
      for (int row : log.saleRows(day)) {
        int product = log.product(row);
        first[product] = Math.min(first[product], day);
        last[product] = day;
        counts[product]++;
      }
    }
    for (int product = 0; product < counts.length; product++) {
      if (counts[product] > 0) {
        double grace = GRACE_GAPS * (last[product] - first[product] + 1) / counts[product];
        first[product] -= grace;
        if (silentDays(log, product) <= grace + 7) {
          last[product] = Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  /** Days without service are no sign that a product has been withdrawn. */
  private long silentDays(HistoryLog log, int product) {
    String service = log.assortment().services().get(log.assortment().product(product).service());
    return IntStream.range((int) last[product], log.span().today())
        .filter(day -> log.almanac().isFitted(day, service))
        .count();
  }

  boolean includes(int product, int day) {
    return day >= first[product] && day <= last[product];
  }
}
