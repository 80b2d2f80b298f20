package farebox.engine.policy.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.bound.LinkedPricesBound;
import farebox.engine.bound.PriceIntervalsBound;
import farebox.engine.bound.SegmentPricesBound;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.model.Pricing;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class NetworkBoundsTest {

  private static final double LOWEST = 10;
  private static final int SEATS = 40;

  /** Two products on legs of their own, and three segments that consider both. */
  private static CompiledScenario tiny(long seed, int seats) {
    var random = new Random(seed);
    var range = new Pricing.Range(LOWEST, random.nextInt(30, 150));
    var sketch =
        new Sketch().bus("B", seats, 1000).product("a", range, "B1").product("b", range, "B2");
    for (int segment = 0; segment < 3; segment++) {
      sketch.segment(
          Sketch.logit(
              random.nextDouble(0.01, 0.15),
              Sketch.option("a", random.nextDouble(-1, 4)),
              Sketch.option("b", random.nextDouble(-1, 4))),
          random.nextDouble(20, 100));
    }
    return sketch.indexed();
  }

  /**
   * The best revenue of any two whole prices, or of closing, at which the first leg's sales fit.
   */
  private static double gridSearch(CompiledScenario scenario) {
    double highest = scenario.supply().highestPrice(0);
    double[] grid =
        DoubleStream.concat(
                DoubleStream.iterate(LOWEST, price -> price <= highest, price -> price + 1),
                DoubleStream.of(Double.POSITIVE_INFINITY))
            .toArray();
    double best = 0;
    for (double first : grid) {
      for (double second : grid) {
        best = Math.max(best, revenueIfItFits(scenario, new double[] {first, second}));
      }
    }
    return best;
  }

  private static double revenueIfItFits(CompiledScenario scenario, double[] prices) {
    double[] chances = new double[2];
    double[] tickets = new double[2];
    for (int segment = 0; segment < 3; segment++) {
      scenario.demand().segment(segment).shares(0, prices, chances);
      tickets[0] += scenario.demand().segment(segment).arrivals(0) * chances[0];
      tickets[1] += scenario.demand().segment(segment).arrivals(0) * chances[1];
    }
    return tickets[0] > scenario.supply().capacity(0)
        ? 0
        : (tickets[0] > 0 ? tickets[0] * prices[0] : 0)
            + (tickets[1] > 0 ? tickets[1] * prices[1] : 0);
  }

  private static double intervals(CompiledScenario scenario, int count) {
    return new PriceIntervalsBound()
        .compute(Problem.fromStart(scenario).with(NetworkPricingTest.set("intervals", count)))
        .value();
  }

  @Test
  void withAmpleSeatsTheIntervalsCloseInOnTheGridSearchFromAbove() {
    for (int seed = 0; seed < 30; seed++) {
      CompiledScenario scenario = tiny(seed, 1000);
      double best = gridSearch(scenario);

      assertThat(intervals(scenario, 128)).as("seed %d", seed).isBetween(best, 1.002 * best);
      assertThat(Fixtures.bound(scenario, "price-envelopes").value())
          .as("seed %d", seed)
          .isGreaterThan(best * (1 - 1e-9));
    }
  }

  @Test
  void withScarceSeatsEveryBoundHoldsHoweverFewTheIntervals() {
    for (int seed = 0; seed < 30; seed++) {
      CompiledScenario scenario = tiny(seed, SEATS);
      double best = gridSearch(scenario) * (1 - 1e-9);
      double loosest = Fixtures.bound(scenario, "segment-prices").value();

      assertThat(Fixtures.bound(scenario, "linked-prices").value()).isBetween(best, loosest);
      assertThat(Fixtures.bound(scenario, "price-envelopes").value()).isBetween(best, loosest);
      for (int count : new int[] {1, 3, 32}) {
        assertThat(intervals(scenario, count)).as("seed %d", seed).isBetween(best, loosest);
      }
    }
  }

  @Test
  void theMixedLogitPlanIsCertified() {
    CompiledScenario scenario = Fixtures.indexed("mixed-base");
    double plan = Fixtures.solve(scenario, "network-pricing").report().objective();

    assertThat(Fixtures.bound(scenario, "segment-prices").value())
        .isCloseTo(233_787.1, withinPercentage(0.01));
    assertThat(Fixtures.bound(scenario, "linked-prices").value()).isBetween(plan, 1.04 * plan);
    assertThat(Fixtures.bound(scenario, "price-intervals").value()).isBetween(plan, 1.002 * plan);
  }

  @Test
  void theEnvelopesCertifyANetworkThatIsTooLargeToBranchOn() {
    CompiledScenario scenario = Fixtures.indexed("top50");
    double plan = Fixtures.solve(scenario, "network-pricing").report().objective();

    assertThat(Fixtures.bound(scenario, "price-envelopes").value()).isBetween(plan, 1.015 * plan);
  }

  @Test
  void onFareListsSegmentPricesMeetsTheLinearProgram() {
    CompiledScenario scenario = Fixtures.indexed("bus-line");

    assertThat(Fixtures.bound(scenario, "segment-prices").value())
        .isCloseTo(Fixtures.bound(scenario, "ddlp").value(), withinPercentage(0.1));
  }

  @Test
  void noPlanBeatsABoundWhateverTheRulesAndPricing() {
    for (int seed = 0; seed < 15; seed++) {
      CompiledScenario scenario = RuledLines.line(seed);

      double plan = Fixtures.solve(scenario, "network-pricing").report().objective();

      assertThat(Fixtures.bound(scenario, "linked-prices").value()).isGreaterThan(plan);
      assertThat(Fixtures.bound(scenario, "price-envelopes").value()).isGreaterThan(plan);
    }
  }

  @Test
  void aLargeComparisonLeavesOutSegmentPricesAndLosesNothing() {
    CompiledScenario large = Fixtures.indexed("top50");

    assertThat(new SegmentPricesBound().suitsComparison(large)).isFalse();
    assertThat(new LinkedPricesBound().suitsComparison(large)).isTrue();
    assertThat(Fixtures.bound(large, "linked-prices").value())
        .isLessThanOrEqualTo(Fixtures.bound(large, "segment-prices").value());
  }
}
