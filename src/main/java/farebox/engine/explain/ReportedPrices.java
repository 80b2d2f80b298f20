package farebox.engine.explain;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Control;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** The prices of a plan's report, by number. */
public final class ReportedPrices {

  private final SortedMap<Integer, double[]> byPeriod = new TreeMap<>();

  public ReportedPrices(CompiledScenario scenario, PlanReport plan) {
    for (PlanReport.Price entry : plan.prices()) {
      double[] prices =
          byPeriod.computeIfAbsent(
              entry.period(), period -> allClosed(scenario.supply().productCount()));
      if (entry.price() != null) {
        prices[scenario.supply().productIndex(entry.product())] = entry.price();
      }
    }
  }

  private static double[] allClosed(int products) {
    double[] prices = new double[products];
    Arrays.fill(prices, Control.CLOSED);
    return prices;
  }

  /** The periods that the plan lists, ascending. */
  public int[] periods() {
    return byPeriod.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  public boolean lists(int period) {
    return byPeriod.containsKey(period);
  }

  /** Infinite where the product is closed, or the period is not listed. */
  public double price(int product, int period) {
    double[] prices = byPeriod.get(period);
    return prices == null ? Control.CLOSED : prices[product];
  }
}
