package farebox.engine.model;

import java.util.List;

/** What a product may cost. */
public sealed interface Pricing {

  /** The price of a product that is not on sale. */
  double CLOSED = Double.POSITIVE_INFINITY;

  double lowest();

  /** The highest allowed price; infinite where there is none. */
  double highest();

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
  }

  /** Any price between two limits. */
  record Range(double lowest, double highest) implements Pricing {
    public static final Range ANY = new Range(0, Double.POSITIVE_INFINITY);
  }
}
