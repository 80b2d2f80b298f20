package farebox.engine.pricing;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Forecast;
import farebox.engine.model.Network;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The highest price shown so far for each product. Where prices never decrease it is the product's
 * floor, and a product that was closed stays closed.
 */
public final class PublishedPrices {
  private final double[] floors;

  /** Takes a copy of the floors, by product; 0 where nothing was published. */
  public PublishedPrices(double[] floors) {
    this.floors = floors.clone();
  }

  public double floor(int product) {
    return floors[product];
  }

  /** The price that can be shown in place of a wanted one. */
  public double allowed(int product, double wanted) {
    return Math.max(floors[product], wanted);
  }

  public void publish(int product, double price) {
    floors[product] = allowed(product, price);
  }

  public double[] toArray() {
    return floors.clone();
  }

  /**
   * The scenario as it is left to sell: without the prices that may no longer be offered, and
   * without demand for the products that are closed. Solving it lets every policy plan within the
   * published prices.
   */
  public Scenario restrict(CompiledScenario scenario) {
    double[] lowest =
        Arrays.stream(floors).map(floor -> floor == Pricing.CLOSED ? 0 : floor).toArray();
    // An analyst's pin may break a rule between products, which no policy could then solve.
    PriceLimits.inCoins(scenario).round(lowest);
    Network network = scenario.source().network();
    List<Product> products = new ArrayList<>();
    Set<String> closed = new HashSet<>();
    for (Product product : network.products()) {
      int index = products.size();
      products.add(product.withPricing(product.pricing().from(lowest[index])));
      if (floors[index] == Pricing.CLOSED) {
        closed.add(product.id());
      }
    }
    Forecast forecast = scenario.source().forecast();
    return scenario
        .source()
        .withNetwork(
            new Network(network.services(), network.legs(), products, network.priceRules()))
        .withForecast(
            forecast.withSegments(
                forecast.segments().stream().map(segment -> segment.without(closed)).toList()));
  }
}
