package farebox.engine.solver.fluid;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.SegmentDemand;
import java.util.function.IntToDoubleFunction;

/** The tickets and the revenue that some prices are expected to bring, if nothing sells out. */
public final class FluidSales {

  private final double[] tickets;
  private final double[] prices;
  private final double[] chances;
  private double revenue;

  FluidSales(CompiledScenario scenario) {
    tickets = new double[scenario.supply().productCount()];
    prices = new double[tickets.length];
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
      tickets[products[option]] += sold;
      revenue += sold > 0 ? sold * prices[products[option]] : 0;
    }
  }

  public double tickets(int product) {
    return tickets[product];
  }

  public double revenue() {
    return revenue;
  }
}
