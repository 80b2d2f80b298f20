package farebox.engine.model;

import java.util.List;

/** What a product may cost. */
public sealed interface Pricing {

  /** The price of a product that is not on sale. */
  double CLOSED = Double.POSITIVE_INFINITY;

  double lowest();

  /** The highest allowed price; infinite where there is none. */
  double highest();

  /** The cheapest allowed price that is at least this; NaN if there is none. */
  double atLeast(double price);

  /** The dearest allowed price that is at most this; NaN if there is none. */
  double atMost(double price);

  /** The allowed prices from one of them upwards. */
  Pricing from(double floor);

  /** Whether one price is above another by more than a rounding error. */
  static boolean exceeds(double price, double other) {
    return price - 1e-12 * Math.abs(price) > other;
  }

  /** A list of allowed prices, kept in ascending order. At most one is on sale at a time. */
  record Fares(List<Double> prices) implements Pricing {
    public Fares {
      prices = prices.stream().sorted().toList();
    }

    @Override
    public double lowest() {
      return prices.get(0);
    }

    @Override
    public double highest() {
      return prices.get(prices.size() - 1);
    }

    @Override
    public double atLeast(double price) {
      return prices.stream().filter(fare -> !exceeds(price, fare)).findFirst().orElse(Double.NaN);
    }

    @Override
    public double atMost(double price) {
      return prices.stream()
          .filter(fare -> !exceeds(fare, price))
          .reduce(Double.NaN, (lower, higher) -> higher);
    }

    @Override
    public Pricing from(double floor) {
      return new Fares(prices.stream().filter(fare -> fare >= floor).toList());
    }
  }

  /** Any price between two limits. */
  record Range(double lowest, double highest) implements Pricing {
    public static final Range ANY = new Range(0, Double.POSITIVE_INFINITY);

    @Override
    public double atLeast(double price) {
      return exceeds(price, highest) ? Double.NaN : Math.max(lowest, Math.min(highest, price));
    }

    @Override
    public double atMost(double price) {
      return exceeds(lowest, price) ? Double.NaN : Math.max(lowest, Math.min(highest, price));
    }

    @Override
    public Pricing from(double floor) {
      return new Range(floor, highest);
    }
  }
}
