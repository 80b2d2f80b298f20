package farebox.engine.forecast;

import farebox.engine.forecast.exposure.HistoryLog;
import farebox.engine.history.Sales;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.validation.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gives each fitted segment the mean discount of its products' sales. The model answers posted
 * prices, so its customers stay as they are, and only what they pay changes.
 */
final class MeanDiscounts {

  private final Map<String, Integer> positions = new HashMap<>();

  /**
   * By product: all the seats with a price and what they paid, and those whose posted price is
   * known.
   */
  private final double[] seats;

  private final double[] paid;
  private final double[] seatsPosted;
  private final double[] posted;

  private MeanDiscounts(List<Product> products, HistoryLog log) {
    products.forEach(product -> positions.put(product.id(), positions.size()));
    seats = new double[products.size()];
    paid = new double[seats.length];
    seatsPosted = new double[seats.length];
    posted = new double[seats.length];
    Sales sales = log.history().sales();
    for (int row = 0; row < sales.size(); row++) {
      int product = log.product(row);
      if (product >= 0 && !Double.isNaN(sales.paid(row))) {
        seats[product] += sales.seats(row);
        paid[product] += sales.seats(row) * sales.paid(row);
        if (!Double.isNaN(sales.price(row))) {
          seatsPosted[product] += sales.seats(row);
          posted[product] += sales.seats(row) * sales.price(row);
        }
      }
    }
  }

  static Scenario addedTo(Scenario typical, HistoryLog log) {
    if (!log.history().sales().hasDiscounts()) {
      return typical;
    }
    var means = new MeanDiscounts(typical.network().products(), log);
    return typical.withForecast(
        typical
            .forecast()
            .withSegments(typical.forecast().segments().stream().map(means::discounted).toList()));
  }

  /** A sale whose posted price is not known is taken to have met its product's mean one. */
  private Segment discounted(Segment segment) {
    double allPaid = 0;
    double allPosted = 0;
    for (String id : segment.demand().products()) {
      int product = Objects.requireNonNull(positions.get(id));
      if (seatsPosted[product] > 0) {
        allPaid += paid[product];
        allPosted += posted[product] * seats[product] / seatsPosted[product];
      }
    }
    if (allPaid >= allPosted) {
      return segment;
    }
    double share = FittedDemand.rounded(Math.min(Limits.PARTIAL_SHARE, 1 - allPaid / allPosted));
    return segment
        .withDemand(segment.demand().withPriceSensitivity(1 / (1 - share)))
        .withDiscount(share);
  }
}
