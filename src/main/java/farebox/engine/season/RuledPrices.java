package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Network;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import farebox.engine.pricing.PriceLimits;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells a policy of the rules, by narrowing the scenario that it plans for. It notes the prices of
 * the expected sale before and after the rules. A product whose lowest price has risen, or whose
 * highest has fallen, is limited to the new one, and one that is never open loses its customers.
 */
final class RuledPrices {

  /** A smaller ratio between two prices is mere rounding, and not worth another plan. */
  private static final double MOVED = 1.002;

  private final List<DoubleSummaryStatistics> planned;
  private final List<DoubleSummaryStatistics> ruled;

  RuledPrices(int products) {
    planned = Stream.generate(DoubleSummaryStatistics::new).limit(products).toList();
    ruled = Stream.generate(DoubleSummaryStatistics::new).limit(products).toList();
  }

  /** Notes one moment's prices. */
  void add(double[] before, double[] after) {
    for (int product = 0; product < before.length; product++) {
      if (before[product] != Pricing.CLOSED) {
        planned.get(product).accept(before[product]);
      }
      if (after[product] != Pricing.CLOSED) {
        ruled.get(product).accept(after[product]);
      }
    }
  }

  /**
   * A part's scenario as the rules leave it, which is an equal one if they change nothing.
   *
   * @param compiled any scenario with its network
   */
  Scenario narrow(Scenario scenario, CompiledScenario compiled, PartRules rules) {
    Network network = scenario.network();
    double[] floors =
        IntStream.range(0, planned.size())
            .mapToDouble(at -> rules.rulesTonight(at) && rose(at) ? ruled.get(at).getMin() : 0)
            .toArray();
    // These keep the price rules, so some prices do whatever the ceilings above them are.
    double[] lowest = floors.clone();
    PriceLimits.inCoins(compiled).round(lowest);
    List<Product> products = new ArrayList<>();
    Set<String> closed = new HashSet<>();
    for (Product product : network.products()) {
      int at = products.size();
      Pricing allowed = floors[at] > 0 ? product.pricing().from(floors[at]) : product.pricing();
      if (rules.rulesTonight(at) && fell(at)) {
        allowed = upTo(Math.max(lowest[at], ruled.get(at).getMax()), allowed);
      }
      if (planned.get(at).getCount() > 0 && ruled.get(at).getCount() == 0) {
        closed.add(product.id());
      }
      products.add(product.withPricing(allowed));
    }
    return scenario
        .withNetwork(
            new Network(network.services(), network.legs(), products, network.priceRules()))
        .withForecast(
            scenario
                .forecast()
                .withSegments(
                    scenario.forecast().segments().stream()
                        .map(segment -> segment.without(closed))
                        .toList()));
  }

  private boolean rose(int product) {
    return ruled.get(product).getCount() > 0
        && ruled.get(product).getMin() > MOVED * planned.get(product).getMin();
  }

  private boolean fell(int product) {
    return ruled.get(product).getCount() > 0
        && planned.get(product).getMax() > MOVED * ruled.get(product).getMax();
  }

  private static Pricing upTo(double ceiling, Pricing allowed) {
    return allowed instanceof Pricing.Fares fares
        ? new Pricing.Fares(fares.prices().stream().filter(fare -> fare <= ceiling).toList())
        : new Pricing.Range(allowed.lowest(), ceiling);
  }
}
