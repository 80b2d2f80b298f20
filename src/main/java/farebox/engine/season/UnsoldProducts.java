package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.policy.baseline.FixedPricePolicy;
import farebox.engine.sales.Control;
import farebox.engine.sales.Inventory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Keeps products on sale that a forecast has no customers for, such as new ones. A policy would be
 * free to close them, and then no sale could ever correct the forecast. So each gets a trickle of
 * customers who would best be charged its usual price, and who give way where seats are scarce.
 */
final class UnsoldProducts {

  private static final double CUSTOMERS = 0.01;

  /** Above the usual price, so that charging more earns less unless seats have a value. */
  private static final double ELASTICITY = 3;

  private static final List<Double> RANGE_STEPS = List.of(1.0, 1.25, 1.5, 2.0, 3.0);

  private final Scenario base;
  private final Map<String, Double> scenarioPrices = new HashMap<>();

  UnsoldProducts(Scenario base) {
    this.base = base;
  }

  Scenario addedTo(Scenario scenario) {
    Forecast forecast = scenario.forecast();
    Set<String> wanted =
        forecast.segments().stream()
            .filter(segment -> segment.arrivals().stream().anyMatch(arrivals -> arrivals > 0))
            .flatMap(segment -> segment.demand().products().stream())
            .collect(Collectors.toSet());
    List<Segment> segments = new ArrayList<>(forecast.segments());
    int periods = forecast.periods().size();
    for (Product product : scenario.network().products()) {
      if (!wanted.contains(product.id())) {
        segments.add(
            new Segment(
                product.id(),
                Collections.nCopies(periods, CUSTOMERS / periods),
                demandFor(product)));
      }
    }
    return scenario.withForecast(forecast.withSegments(segments).scaled(1));
  }

  private Demand demandFor(Product product) {
    Pricing pricing = product.pricing();
    double usual = Math.max(pricing.lowest(), Math.min(pricing.highest(), usualPrice(product)));
    List<Double> prices =
        pricing instanceof Pricing.Fares fares
            ? fares.prices()
            : RANGE_STEPS.stream().map(step -> step * usual).distinct().toList();
    List<Double> shares =
        prices.stream()
            .map(price -> price <= usual ? 1 : Math.pow(usual / price, ELASTICITY))
            .toList();
    return new Demand.Willingness(product.id(), prices, List.of(shares));
  }

  /** Its current price, or else what the scenario's own forecast would have it cost. */
  private synchronized double usualPrice(Product product) {
    Double current = product.currentPrice();
    if (current != null) {
      return current;
    }
    if (scenarioPrices.isEmpty()) {
      CompiledScenario scenario = CompiledScenario.of(base);
      Control fixed =
          new FixedPricePolicy().solve(Problem.fromStart(scenario)).open(new Inventory(scenario));
      base.network()
          .products()
          .forEach(each -> scenarioPrices.put(each.id(), fixed.price(scenarioPrices.size())));
    }
    double price = scenarioPrices.getOrDefault(product.id(), Pricing.CLOSED);
    return price == Pricing.CLOSED ? product.pricing().lowest() : price;
  }
}
