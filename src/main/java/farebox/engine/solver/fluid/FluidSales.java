package farebox.engine.solver.fluid;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.SegmentDemand;
import java.util.function.IntToDoubleFunction;

/**
 * The tickets, and the sum of their margins, that some prices are expected to bring, if nothing
 * sells out.
 */
public final class FluidSales {

  private final double[] tickets;
  private final double[] prices;
  private final double[] chances;
  private final double[] margins;
  private final double[] takings;
  private double revenue;

  FluidSales(CompiledScenario scenario) {
    tickets = new double[scenario.supply().productCount()];
    prices = new double[tickets.length];
    margins = new double[tickets.length];
    takings = new double[tickets.length];
    chances = new double[scenario.demand().maxOptions()];
  }

  /** Adds a share of one segment's customers in one period. */
  void add(SegmentDemand segment, int period, double share, IntToDoubleFunction offer) {
    int[] products = segment.products();
    for (int product : products) {
      prices[product] = offer.applyAsDouble(product);
    }
    segment.shares(period, prices, chances);
    for (int option = 0; option < products.length; option++) {
      double sold = share * segment.arrivals(period) * chances[option];
      if (sold > 0) {
        int product = products[option];
        double kept = sold * segment.margin(option).at(prices[product]);
        tickets[product] += sold;
        takings[product] += sold * prices[product] * (1 - segment.discount());
        margins[product] += kept;
        revenue += kept;
      }
    }
  }

  public double tickets(int product) {
    return tickets[product];
  }

  /** What a product's buyers pay. */
  public double takings(int product) {
    return takings[product];
  }

  /** What the operator keeps of that. */
  public double revenue(int product) {
    return margins[product];
  }

  public double revenue() {
    return revenue;
  }
}
