package farebox.engine.forecast.response;

import farebox.engine.forecast.exposure.Assortment;
import farebox.engine.forecast.exposure.Exposure;
import farebox.engine.model.Pricing;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts all products on common axes, so that they can share one response to price. A <em>markup</em>
 * is the log of a price over its product's reference price, and <em>lateness</em> is the share of
 * all seats that have sold by a time.
 */
final class PriceScale {
  private final int[] journeys;
  private final int journeyCount;
  private final double[] references;
  private final double[] lateness;

  /** By how much the usual markup rises from the first sale to the last. */
  private final double rise;

  PriceScale(Exposure exposure) {
    Map<List<String>, Integer> numbers = new HashMap<>();
    journeys =
        exposure.assortment().products().stream()
            .map(item -> List.of(item.journey(), item.cabin()))
            .mapToInt(key -> numbers.computeIfAbsent(key, added -> numbers.size()))
            .toArray();
    journeyCount = numbers.size();
    lateness = lateness(exposure);
    references = anchors(exposure);
    double seats = 0;
    double markups = 0;
    double covariance = 0;
    double variance = 0;
    for (int row = 0; row < exposure.rowCount(); row++) {
      double markup = markup(exposure.productOf(row), exposure.price(row));
      for (int bin = 0; bin < lateness.length; bin++) {
        double sold = exposure.sold(row, bin);
        seats += sold;
        markups += sold * markup;
        covariance += sold * markup * (lateness[bin] - 0.5);
        variance += sold * (lateness[bin] - 0.5) * (lateness[bin] - 0.5);
      }
    }
    double shift = Math.exp(markups / Math.max(1, seats));
    Arrays.setAll(references, product -> references[product] * shift);
    rise = covariance / (variance + 1);
  }

  private static double[] lateness(Exposure exposure) {
    double[] sold = new double[exposure.bins().count()];
    for (int row = 0; row < exposure.rowCount(); row++) {
      for (int bin = 0; bin < sold.length; bin++) {
        sold[bin] += exposure.sold(row, bin);
      }
    }
    double all = Math.max(1, Arrays.stream(sold).sum());
    double[] shares = new double[sold.length];
    double before = 0;
    for (int bin = 0; bin < sold.length; bin++) {
      shares[bin] = (before + sold[bin] / 2) / all;
      before += sold[bin];
    }
    return shares;
  }

  /**
   * The middle of a product's fares, or else the mean price paid for its journey. Its own mean
   * price paid would not do, since that is higher on a busy service for the same customers.
   */
  private double[] anchors(Exposure exposure) {
    double[] seats = new double[journeyCount];
    double[] logPrices = new double[journeyCount];
    for (int row = 0; row < exposure.rowCount(); row++) {
      for (int bin = 0; bin < lateness.length && exposure.price(row) > 0; bin++) {
        seats[journeys[exposure.productOf(row)]] += exposure.sold(row, bin);
        logPrices[journeys[exposure.productOf(row)]] +=
            exposure.sold(row, bin) * Math.log(exposure.price(row));
      }
    }
    double[] anchors = new double[journeys.length];
    for (int product = 0; product < anchors.length; product++) {
      Assortment.Entry item = exposure.assortment().product(product);
      double paid = logPrices[journeys[product]] / seats[journeys[product]];
      double listed = middle(item.pricing());
      boolean usesList = item.pricing() instanceof Pricing.Fares && !(Math.abs(listed - paid) > 1);
      double anchor = usesList || Double.isNaN(paid) ? listed : paid;
      anchors[product] = Double.isFinite(anchor) ? Math.exp(anchor) : 1;
    }
    return anchors;
  }

  private static double middle(Pricing pricing) {
    List<Double> prices =
        pricing instanceof Pricing.Fares fares
            ? fares.prices()
            : List.of(pricing.lowest(), pricing.highest());
    return prices.stream()
        .mapToDouble(Math::log)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  int binCount() {
    return lateness.length;
  }

  int journeyCount() {
    return journeyCount;
  }

  /** Products between the same stops and in the same cabin have one number. */
  int journey(int product) {
    return journeys[product];
  }

  double lateness(int bin) {
    return lateness[bin];
  }

  /** An unknown price counts as the reference. */
  double markup(int product, double price) {
    return Double.isNaN(price) ? 0 : Math.log(price / references[product]);
  }

  double usualMarkup(int bin) {
    return rise * (lateness[bin] - 0.5);
  }

  double usualPrice(int product, int bin) {
    return references[product] * Math.exp(usualMarkup(bin));
  }
}
