package farebox.engine.policy.network;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.explain.ReportedPrices;
import farebox.engine.model.Cabin;
import farebox.engine.model.Demand;
import farebox.engine.model.Period;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Service;
import farebox.engine.policy.PlanReport;
import farebox.engine.pricing.PriceOrder;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Small lines with every rule, every kind of pricing, and anything from few to far too many riders.
 */
final class RuledLines {

  private static final int LEGS = 3;
  private static final List<String> CABINS = List.of("second", "first");

  private RuledLines() {}

  static CompiledScenario line(long seed) {
    var random = new Random(seed);
    var sketch =
        new Sketch()
            .service(
                new Service("T", null),
                LEGS,
                leg ->
                    CABINS.stream()
                        .map(name -> new Cabin(name, 1 + random.nextInt(40), 0))
                        .toList())
            .periods(new Period(30, null), new Period(10, null), new Period(2, null))
            .rules(
                new PriceRules(
                    true,
                    List.of(new PriceRules.CabinGap("second", "first", 7.5)),
                    random.nextBoolean()));
    for (int from = 1; from <= LEGS; from++) {
      for (int to = from; to <= LEGS; to++) {
        addJourney(
            sketch, IntStream.rangeClosed(from, to).mapToObj(leg -> "T" + leg).toList(), random);
      }
    }
    return sketch.indexed();
  }

  private static void addJourney(Sketch sketch, List<String> legs, Random random) {
    for (String cabin : CABINS) {
      Pricing pricing =
          switch (random.nextInt(5)) {
            case 0 -> Sketch.fares(10, 20, 30, 40, 50, 60, 70, 80, 90);
            case 1 -> new Pricing.Range(random.nextDouble(10), 1000);
            default -> new Pricing.Range(random.nextDouble(20), random.nextDouble(50, 120));
          };
      sketch.product(new Product(legs + cabin, cabin, new Route.Reserved(legs), pricing));
    }
    for (int segment = random.nextInt(3); segment > 0; segment--) {
      Demand.Option[] options =
          CABINS.stream()
              .map(cabin -> Sketch.option(legs + cabin, random.nextDouble(-1, 3)))
              .toArray(Demand.Option[]::new);
      sketch.segment(
          Sketch.logit(random.nextDouble(0.02, 0.12), options), random.doubles(3, 0, 30).toArray());
    }
    if (legs.size() == LEGS) {
      sketch.segment(Sketch.logit(0.05, Sketch.option(legs + "second", 1)), 0, 10, 10);
    }
  }

  static void assertKeepsRules(CompiledScenario scenario, PlanReport plan) {
    var table = new ReportedPrices(scenario, plan);
    var order = new PriceOrder(scenario.source().network());
    for (int period : table.periods()) {
      assertKeepsRules(scenario.supply(), order, product -> table.price(product, period));
    }
  }

  /** Closed products are left out. */
  static void assertKeepsRules(Supply supply, PriceOrder order, IntToDoubleFunction priceOf) {
    assertThat(order.pairs())
        .allMatch(
            pair -> {
              double cheaper = priceOf.applyAsDouble(pair.cheaper());
              return Double.isInfinite(cheaper)
                  || cheaper + pair.gap() <= priceOf.applyAsDouble(pair.dearer()) + 1e-9;
            });
    assertThat(IntStream.range(0, supply.productCount()))
        .allMatch(product -> isAllowed(supply, product, priceOf.applyAsDouble(product)));
  }

  private static boolean isAllowed(Supply supply, int product, double price) {
    boolean allowed =
        supply.product(product).pricing() instanceof Pricing.Fares fares
            ? fares.prices().contains(price)
            : price >= supply.lowestPrice(product) && price <= supply.highestPrice(product);
    return Double.isInfinite(price) || (allowed && Math.rint(price * 100) / 100 == price);
  }
}
