package farebox.engine.solver.assortment;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.sales.Control;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Brute force that shares no code with the markets: every price list, and what it sells. */
public final class PriceVectors {

  private PriceVectors() {}

  public static List<double[]> all(CompiledScenario scenario) {
    List<double[]> lists = List.<double[]>of(new double[0]);
    for (int product = 0; product < scenario.supply().productCount(); product++) {
      double[] prices = appended(scenario.supply().fares(product), Control.CLOSED);
      lists =
          lists.stream()
              .flatMap(list -> Arrays.stream(prices).mapToObj(price -> appended(list, price)))
              .toList();
    }
    return lists;
  }

  private static double[] appended(double[] list, double price) {
    return DoubleStream.concat(Arrays.stream(list), DoubleStream.of(price)).toArray();
  }

  /** By product, over a whole period. */
  public static double[] sales(CompiledScenario scenario, int period, double[] prices) {
    double[] sales = new double[prices.length];
    scenario
        .demand()
        .segments()
        .forEach(
            segment -> {
              double[] chances = new double[segment.products().length];
              segment.shares(period, prices, chances);
              for (int option = 0; option < chances.length; option++) {
                sales[segment.products()[option]] += segment.arrivals(period) * chances[option];
              }
            });
    return sales;
  }
}
