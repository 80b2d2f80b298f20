package farebox.engine.solver.assortment;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class OfferSetsTest {

  @Test
  void theListFindsWhatBruteForceDoes() {
    for (long seed = 0; seed < 30; seed++) {
      CompiledScenario scenario = RandomNetworks.tiny(seed).indexed();
      FareMarket market = new FareMarkets(scenario).get(0);
      double[] costs = costs(market, seed);
      double best =
          PriceVectors.all(scenario).stream()
              .mapToDouble(prices -> bruteMargin(scenario, market, prices, costs))
              .max()
              .orElseThrow();
      assertThat(margin(market, market.offerSets(1), costs)).isCloseTo(best, within(1e-9));
    }
  }

  @Test
  void noOfferBeatsTheCandidatesAtAnyCosts() {
    FareMarket market = new FareMarkets(Fixtures.indexed("parallel-a0.4-v1")).get(0);
    var offers = (EnumeratedOfferSets) market.offerSets(0);
    var random = new SplittableRandom(1);
    assertThat(offers.size()).as("enough for a grid").isGreaterThan(12);
    for (int trial = 0; trial < 3000; trial++) {
      double[] costs =
          random
              .doubles(market.routeCount(), -100, 1400)
              .map(cost -> cost > 1300 ? FareMarket.SOLD_OUT : Math.max(0, cost))
              .toArray();
      double best =
          IntStream.range(0, offers.size())
              .mapToDouble(
                  offer ->
                      offers.revenue(offer)
                          - IntStream.range(0, costs.length)
                              .mapToDouble(route -> offers.seats(offer, route) * costs[route])
                              .sum())
              .max()
              .orElseThrow();
      assertThat(margin(market, offers, costs)).isCloseTo(best, within(1e-7));
    }
  }

  @Test
  void theSearchIsExactForOneSegment() {
    assertThat(LongStream.range(0, 20).mapToDouble(seed -> searchOverList(seed, 1)))
        .allSatisfy(share -> assertThat(share).isCloseTo(1, within(1e-9)));
  }

  @Test
  void theSearchComesCloseForAMixture() {
    double[] shares =
        LongStream.range(0, 20).mapToDouble(seed -> searchOverList(seed, 5)).toArray();
    assertThat(Arrays.stream(shares).min().orElseThrow()).isGreaterThan(0.97);
    assertThat(Arrays.stream(shares).average().orElseThrow()).isGreaterThan(0.998);
  }

  @Test
  void aMarketKnowsWhetherItsAnswerIsExact() {
    assertThat(new FareMarkets(RandomNetworks.parallel(1, 12, 3).indexed()).areExact()).isTrue();
    assertThat(new FareMarkets(RandomNetworks.parallel(1, 40, 1).indexed()).areExact()).isTrue();
    assertThat(new FareMarkets(RandomNetworks.parallel(1, 40, 3).indexed()).areExact()).isFalse();
  }

  @Test
  void theSearchClosesACheapProductWhoseWeightDwarfsTheRest() {
    CompiledScenario scenario =
        new Sketch()
            .bus("L", 5)
            .product("cheap", fares(10), "L1")
            .product("dear", fares(100), "L1")
            .segment(logit(0, option("cheap", 900), option("dear", 0)), 1)
            .indexed();
    FareMarket market = new FareMarkets(scenario).get(0);
    assertThat(margin(market, new SearchedOfferSets(market, market.demand(0)), new double[1]))
        .isCloseTo(50, withinPercentage(1e-9));
  }

  @Test
  void thresholdsGiveTheBestMarginAtEveryCost() {
    FareMarket market = new FareMarkets(RandomNetworks.parallel(3, 6, 3).indexed()).get(0);
    Thresholds thresholds = market.offerSets(0).thresholds();
    for (int whole = 0; whole < 70; whole++) {
      double[] costs = new double[market.routeCount()];
      Arrays.fill(costs, whole);
      double margin =
          IntStream.range(0, thresholds.size())
              .mapToDouble(at -> thresholds.seats(at) * Math.max(0, thresholds.cost(at) - costs[0]))
              .sum();
      assertThat(margin).isCloseTo(margin(market, market.offerSets(0), costs), within(1e-8));
    }
  }

  private static double searchOverList(long seed, int segments) {
    FareMarket market =
        new FareMarkets(RandomNetworks.parallel(seed, 8, segments).indexed()).get(0);
    double[] costs = costs(market, seed);
    return margin(market, new SearchedOfferSets(market, market.demand(0)), costs)
        / margin(market, market.offerSets(0), costs);
  }

  private static double[] costs(FareMarket market, long seed) {
    return new SplittableRandom(~seed).doubles(market.routeCount(), 0, 20).toArray();
  }

  private static double margin(FareMarket market, OfferSets offerSets, double[] costs) {
    var offer = new OfferSet(market);
    offerSets.findBest(costs, offer);
    return offer.margin(costs);
  }

  private static double bruteMargin(
      CompiledScenario scenario, FareMarket market, double[] prices, double[] costs) {
    double[] sales = PriceVectors.sales(scenario, 1, prices);
    return IntStream.range(0, prices.length)
        .filter(product -> sales[product] > 0)
        .mapToDouble(product -> sales[product] * (prices[product] - costs[market.routeOf(product)]))
        .sum();
  }
}
