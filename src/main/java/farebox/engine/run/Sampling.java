package farebox.engine.run;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.compiled.Supply;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The times and the products for which a run records detail, such as price paths. They depend only
 * on the scenario, so every shard agrees on them.
 */
final class Sampling {

  private static final int MAX_DETAILED_REPLICATIONS = 500;
  private static final int MIN_DETAILED_REPLICATIONS = 20;
  private static final double DETAILED_CUSTOMERS = 500_000;
  private static final int MAX_JOURNEYS = 120;
  private static final int TARGET_TIMES = 30;

  /**
   * Sums of prices are kept as whole multiples of a small unit, so they add up alike in any order.
   */
  private static final double UNITS_PER_TYPICAL_PRICE = 0x1p24;

  private final CompiledScenario scenario;
  private final double[] times;
  private final int[] journeys;
  private final int[] firstFare;
  private final SellerSums sellers;
  private final double priceUnit;
  private final int detailedReplications;

  Sampling(CompiledScenario scenario) {
    this.scenario = scenario;
    Supply supply = scenario.supply();
    times = times(scenario.horizon());
    journeys = busiestProducts(scenario);
    sellers = new SellerSums(scenario);
    priceUnit = scenario.priceScale() / UNITS_PER_TYPICAL_PRICE;
    detailedReplications =
        (int)
            Math.max(
                MIN_DETAILED_REPLICATIONS,
                Math.min(
                    MAX_DETAILED_REPLICATIONS, DETAILED_CUSTOMERS / scenario.expectedCustomers()));
    firstFare = new int[supply.productCount() + 1];
    for (int product = 0; product < supply.productCount(); product++) {
      firstFare[product + 1] = firstFare[product] + Math.max(1, supply.fares(product).length);
    }
  }

  /** The times are spread evenly over the periods, which are short where demand changes fast. */
  private static double[] times(Horizon horizon) {
    int periods = horizon.periodCount();
    int parts = Math.max(1, TARGET_TIMES / periods);
    int stride = (periods + TARGET_TIMES - 1) / TARGET_TIMES;
    DoubleStream beforeDeparture =
        IntStream.iterate(0, at -> at < periods * parts, at -> at + stride)
            .mapToDouble(
                at -> horizon.start(at / parts) - horizon.days(at / parts) * (at % parts) / parts);
    return DoubleStream.concat(beforeDeparture, DoubleStream.of(0)).toArray();
  }

  private static int[] busiestProducts(CompiledScenario scenario) {
    double[] interest = new double[scenario.supply().productCount()];
    scenario
        .demand()
        .segments()
        .forEach(
            segment -> {
              double customers =
                  IntStream.range(0, scenario.horizon().periodCount())
                      .mapToDouble(segment::arrivals)
                      .sum();
              for (int product : segment.products()) {
                interest[product] += customers / segment.products().length;
              }
            });
    return IntStream.range(0, interest.length)
        .boxed()
        .sorted(Comparator.comparingDouble(product -> -interest[product]))
        .limit(MAX_JOURNEYS)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  CompiledScenario scenario() {
    return scenario;
  }

  double[] times() {
    return times;
  }

  int[] journeys() {
    return journeys;
  }

  /**
   * How many replications record price paths and customer flows, which cost more than the sales.
   */
  int detailedReplications() {
    return detailedReplications;
  }

  SellerSums sellers() {
    return sellers;
  }

  double priceUnit() {
    return priceUnit;
  }

  /** Where a product's fares start in the list of all fares. A range of prices counts as one. */
  int firstFare(int product) {
    return firstFare[product];
  }

  int fareCount() {
    return firstFare[firstFare.length - 1];
  }

  /** The place in the list of all fares of a price that a product was sold at. */
  int fareOf(int product, double price) {
    double[] fares = scenario.supply().fares(product);
    int fare = 0;
    while (fare + 1 < fares.length && fares[fare] < price) {
      fare++;
    }
    return firstFare[product] + fare;
  }
}
