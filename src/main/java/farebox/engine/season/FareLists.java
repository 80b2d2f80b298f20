package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Ladder;
import farebox.engine.method.Requirement;
import farebox.engine.model.Network;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Gives products with a range of prices a list of fares, which dynamic programs need. */
final class FareLists {

  /** Where demand is smooth, the fares are so many, and span these multiples of a typical price. */
  private static final int FARES = 20;

  private static final double LOWEST = 0.5;
  private static final double HIGHEST = 5;

  private FareLists() {}

  static CompiledScenario of(CompiledScenario scenario) {
    if (Requirement.FARES.isMet(scenario)) {
      return scenario;
    }
    Network network = scenario.source().network();
    List<Product> products =
        IntStream.range(0, network.products().size())
            .mapToObj(
                product -> network.products().get(product).withPricing(faresOf(scenario, product)))
            .toList();
    return CompiledScenario.of(
        scenario
            .source()
            .withNetwork(
                new Network(network.services(), network.legs(), products, network.priceRules())));
  }

  private static Pricing faresOf(CompiledScenario scenario, int product) {
    Pricing allowed = scenario.supply().product(product).pricing();
    if (allowed instanceof Pricing.Fares) {
      return allowed;
    }
    if (Ladder.existsFor(scenario, product)) {
      return new Pricing.Fares(Arrays.stream(Ladder.faresOf(scenario, product)).boxed().toList());
    }
    double typical = scenario.typicalPrice(product);
    double lowest = Math.max(allowed.lowest(), LOWEST * typical);
    double highest = Math.min(allowed.highest(), HIGHEST * typical);
    return new Pricing.Fares(
        IntStream.range(0, FARES)
            .mapToDouble(
                step ->
                    lowest == 0
                        ? 0
                        : Math.min(
                            highest, lowest * Math.pow(highest / lowest, step / (FARES - 1.0))))
            .distinct()
            .boxed()
            .toList());
  }
}
