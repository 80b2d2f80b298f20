package farebox.engine.forecast;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.forecast.response.Elasticities;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** The seats that some departures sold, beside those that a forecast expects at their prices. */
final class SalesCheck {
  /** By product and period. */
  private final double[][] sold;

  private final double[][] expected;
  private final double[] daysOnSale;
  private final CompiledScenario scenario;

  SalesCheck(CompiledScenario scenario, List<MarketSales> markets) {
    this.scenario = scenario;
    int products = scenario.supply().productCount();
    sold = new double[products][scenario.horizon().periodCount()];
    expected = new double[products][scenario.horizon().periodCount()];
    daysOnSale = new double[products];
    double[] prices = new double[products];
    markets.forEach(market -> add(market, prices));
  }

  /** No segment looks beyond its market, so the other markets' prices may be anything. */
  private void add(MarketSales market, double[] prices) {
    int[] products =
        market.products.stream()
            .mapToInt(product -> scenario.supply().productIndex(product.id()))
            .toArray();
    List<SegmentDemand> segments =
        Arrays.stream(products)
            .flatMap(product -> Arrays.stream(scenario.demand().segmentsOf(product)))
            .distinct()
            .mapToObj(scenario.demand()::segment)
            .toList();
    double[] chances = new double[products.length];
    for (Spell spell : market.spells()) {
      for (int option = 0; option < products.length; option++) {
        prices[products[option]] = spell.prices[option];
        sold[products[option]][spell.period] += spell.sold[option];
        daysOnSale[products[option]] += spell.offers(option) ? spell.days : 0;
      }
      for (SegmentDemand segment : segments) {
        segment.shares(spell.period, prices, chances);
        double customers =
            segment.arrivals(spell.period) * spell.days / scenario.horizon().days(spell.period);
        for (int option = 0; option < segment.products().length; option++) {
          expected[segment.products()[option]][spell.period] += customers * chances[option];
        }
      }
    }
  }

  double sold() {
    return cells(sold).sum();
  }

  double expected() {
    return cells(expected).sum();
  }

  double soldIn(int period) {
    return Arrays.stream(sold).mapToDouble(row -> row[period]).sum();
  }

  double expectedIn(int period) {
    return Arrays.stream(expected).mapToDouble(row -> row[period]).sum();
  }

  FitReport.ProductFit ofProduct(int product, int departures, @Nullable Elasticities elasticity) {
    return new FitReport.ProductFit(
        scenario.supply().product(product).id(),
        Arrays.stream(sold[product]).sum() / departures,
        Arrays.stream(expected[product]).sum() / departures,
        daysOnSale[product] / departures / scenario.horizon().length(),
        elasticity == null ? null : elasticity.early(),
        elasticity == null ? null : elasticity.late());
  }

  FitReport.HeldOut asHeldOut(int departures) {
    double missed =
        IntStream.range(0, sold.length)
            .mapToDouble(product -> MathArrays.distance1(sold[product], expected[product]))
            .sum();
    List<Double> shares = scenario.source().forecast().groupShares();
    double party =
        IntStream.range(0, shares.size()).mapToDouble(at -> (at + 1) * shares.get(at)).sum();
    double byChance = cells(expected).map(mean -> party * meanMiss(mean / party)).sum();
    return new FitReport.HeldOut(
        departures, sold(), expected(), missed / sold(), byChance / sold());
  }

  /** The mean absolute deviation of a Poisson count. */
  private static double meanMiss(double mean) {
    return mean > 0 ? 2 * mean * new PoissonDistribution(mean).probability((int) mean) : 0;
  }

  private static DoubleStream cells(double[][] table) {
    return Arrays.stream(table).flatMapToDouble(Arrays::stream);
  }
}
