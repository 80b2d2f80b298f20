package farebox.engine.forecast.exposure;

import farebox.engine.model.Pricing;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The few prices that stand for all at which one product was on sale. */
final class FareLevels {
  private static final int MAX_LEVELS = 24;

  /** Prices this close are the same, one having been rounded. */
  private static final double SAME_PRICE = 2e-3;

  private final double[] fares;
  private final Distinct offered = new Distinct();
  private final Distinct paid = new Distinct();
  private int paidListed;
  private int paidOther;
  private double[] prices = {};

  FareLevels(Pricing pricing) {
    fares =
        pricing instanceof Pricing.Fares list
            ? list.prices().stream().mapToDouble(fare -> fare).filter(fare -> fare > 0).toArray()
            : new double[0];
  }

  private static boolean isPrice(double price) {
    return price > 0 && price < Double.POSITIVE_INFINITY;
  }

  private static boolean same(double one, double other) {
    return Math.abs(one - other) <= SAME_PRICE * other;
  }

  void offered(double price) {
    if (isPrice(price)) {
      offered.add(price);
    }
  }

  void paid(double price) {
    if (isPrice(price)) {
      paid.add(price);
      boolean listed = isAmong(fares, price);
      paidListed += listed ? 1 : 0;
      paidOther += listed ? 0 : 1;
    }
  }

  /**
   * Fixes the levels, once all rows are seen.
   *
   * @param offersOnly whether the offers hold every price that was on sale
   */
  void settle(boolean offersOnly) {
    var all = new Distinct();
    if (paidListed >= paidOther) {
      Arrays.stream(fares).forEach(all::add);
    } else if (!offersOnly) {
      paid.stream().forEach(all::add);
    }
    offered.stream().forEach(all::add);
    prices = all.count == 0 ? new double[] {Double.NaN} : all.stream().toArray();
  }

  /** Ascending; one NaN if no price is known. */
  double[] prices() {
    return prices;
  }

  boolean isSeen() {
    return offered.count + paid.count > 0;
  }

  boolean wasOffered() {
    return offered.count > 0;
  }

  /** Whether a price paid is known to differ from one on offer. */
  boolean differ(double onOffer, double pricePaid) {
    return prices.length < MAX_LEVELS
        ? Math.abs(pricePaid - onOffer) > SAME_PRICE * onOffer
        : isPrice(pricePaid) && nearest(prices, pricePaid) != nearest(prices, onOffer);
  }

  /** Where most sales pay a listed fare, any other price is a discount and tells nothing. */
  boolean reveals(double pricePaid) {
    return isPrice(pricePaid) && (paidListed < paidOther || isAmong(prices, pricePaid));
  }

  /** The level of an offer, or {@link PricePath#CLOSED}. A free ticket counts as closed. */
  int levelOf(double price) {
    return isPrice(price) ? nearest(prices, price) : PricePath.CLOSED;
  }

  private static boolean isAmong(double[] prices, double price) {
    return prices.length > 0 && same(price, prices[nearest(prices, price)]);
  }

  private static int nearest(double[] prices, double price) {
    int level = 0;
    while (level + 1 < prices.length && price * price > prices[level] * prices[level + 1]) {
      level++;
    }
    return level;
  }

  /** Distinct prices while they are few, and after that equal ratios across their range. */
  private static final class Distinct {
    private final double[] values = new double[MAX_LEVELS + 1];
    private int count;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest;

    void add(double price) {
      lowest = Math.min(lowest, price);
      highest = Math.max(highest, price);
      if (count > MAX_LEVELS) {
        return;
      }
      for (int at = 0; at < count; at++) {
        if (same(price, values[at])) {
          return;
        }
      }
      values[count++] = price;
    }

    DoubleStream stream() {
      return count <= MAX_LEVELS
          ? Arrays.stream(values, 0, count).sorted()
          : IntStream.range(0, MAX_LEVELS)
              .mapToDouble(at -> lowest * Math.pow(highest / lowest, at / (MAX_LEVELS - 1.0)));
    }
  }
}
