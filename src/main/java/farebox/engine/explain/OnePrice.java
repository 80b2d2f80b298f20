package farebox.engine.explain;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.LogitDemand;
import farebox.engine.demand.Margin;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BisectionSolver;

/** How a period's sales answer one product's price, all others staying at the plan's. */
final class OnePrice {

  /** Takes the customers who turn to a product, or to {@link #STAYS_HOME}. */
  @FunctionalInterface
  interface Diversions {
    void add(int product, double customers);
  }

  static final int STAYS_HOME = -1;

  private static final int MAX_DOUBLINGS = 30;

  private final int product;
  private final int period;
  private final double priceScale;
  private final List<LogitDemand> segments;
  private final double[] prices;
  private final double[] chances;

  OnePrice(CompiledScenario scenario, ReportedPrices table, int product, int period) {
    this.product = product;
    this.period = period;
    priceScale =
        table.price(product, period) > 0 ? table.price(product, period) : scenario.priceScale();
    segments =
        Arrays.stream(scenario.demand().segmentsOf(product))
            .mapToObj(scenario.demand()::logit)
            .toList();
    prices = new double[scenario.supply().productCount()];
    Arrays.setAll(prices, other -> table.price(other, period));
    chances = new double[scenario.demand().maxOptions()];
  }

  /** Returns the tickets sold at a price, and tells where those go whom a rise of 1 puts off. */
  double sell(double price, Diversions diversions) {
    prices[product] = price;
    double tickets = 0;
    for (LogitDemand segment : segments) {
      segment.shares(period, prices, chances);
      int[] products = segment.products();
      int own = segment.optionOf(product);
      double sold = segment.arrivals(period) * chances[own];
      double lostPerUnitRise = sold * segment.sensitivity(period, own);
      double staying = 1;
      for (int option = 0; option < products.length; option++) {
        staying -= chances[option];
        if (option != own && chances[option] > 0) {
          diversions.add(products[option], lostPerUnitRise * chances[option]);
        }
      }
      diversions.add(STAYS_HOME, lostPerUnitRise * Math.max(0, staying));
      tickets += sold;
    }
    return tickets;
  }

  /**
   * The nearest price, uphill from a start, at which the margin peaks.
   *
   * @param cost of the product itself
   * @param otherCosts by product
   */
  OptionalDouble best(double start, double cost, double[] otherCosts) {
    DoubleUnaryOperator slope = price -> slope(price, cost, otherCosts);
    double direction = Math.signum(slope.applyAsDouble(start));
    double near = start;
    for (int doubling = 0; doubling < MAX_DOUBLINGS; doubling++) {
      double far = start + direction * priceScale * Math.scalb(1.0, doubling - 6);
      if (direction * slope.applyAsDouble(far) <= 0) {
        return OptionalDouble.of(near == far ? near : rootBetween(slope, near, far));
      }
      near = far;
    }
    return OptionalDouble.empty();
  }

  private double rootBetween(DoubleUnaryOperator slope, double one, double other) {
    return new BisectionSolver(1e-9 * priceScale)
        .solve(
            1000,
            price -> slope.applyAsDouble(price) > 0 ? 1 : -1,
            Math.min(one, other),
            Math.max(one, other));
  }

  private double slope(double price, double cost, double[] otherCosts) {
    prices[product] = price;
    double slope = 0;
    for (LogitDemand segment : segments) {
      segment.shares(period, prices, chances);
      int[] products = segment.products();
      int own = segment.optionOf(product);
      Margin margin = segment.margin(own);
      double lost = (1 - chances[own]) * (margin.at(price) - cost);
      for (int option = 0; option < products.length; option++) {
        if (option != own && chances[option] > 0) {
          int other = products[option];
          lost -= chances[option] * (segment.margin(option).at(prices[other]) - otherCosts[other]);
        }
      }
      slope +=
          segment.arrivals(period)
              * chances[own]
              * (margin.share() - segment.sensitivity(period, own) * lost);
    }
    return slope;
  }
}
