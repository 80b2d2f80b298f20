package farebox.engine.policy.baseline;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static farebox.engine.Sketch.willingness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.model.Demand;
import farebox.engine.model.Period;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.policy.PlanReport;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FixedPricePolicyTest {

  private static PlanReport solve(Sketch sketch) {
    return Fixtures.solve(sketch.indexed(), "fixed-price").report();
  }

  @Test
  void itIgnoresCapacity() {
    // The best logit price solves 0.1 p = 1 + exp(2 − 0.1 p), which 20 does.
    PlanReport plan =
        solve(
            new Sketch()
                .bus("S", 1)
                .product("p", Pricing.Range.ANY, "S1")
                .segment(logit(0.1, option("p", 2)), 100));

    assertThat(plan.prices().get(0).price()).isCloseTo(20, within(0.01));
    assertThat(plan.objective()).isCloseTo(1000, within(1e-3));
  }

  @Test
  void onePriceServesAllPeriods() {
    // 10 is best early and 30 late; over both, 20 earns 20 × (4 + 8) against 200 and 210.
    Demand demand =
        willingness(
            "p", new double[] {10, 20, 30}, new double[] {1, 0.4, 0.1}, new double[] {1, 0.8, 0.6});
    Sketch sketch =
        new Sketch()
            .bus("S", 9)
            .product("p", Pricing.Range.ANY, "S1")
            .periods(new Period(2, null), new Period(1, null));

    assertThat(solve(sketch.segment(demand, 10, 10)).prices())
        .extracting(PlanReport.Price::price)
        .containsExactly(20.0, 20.0);
  }

  @Test
  void pricesThatARuleTiesMoveTogether() {
    // Alone, the short journeys would cost more than the long one. Tied, they are one product.
    Sketch tied =
        new Sketch()
            .bus("S", 9, 9)
            .rules(new PriceRules(true, List.of(), false))
            .product("a", Pricing.Range.ANY, "S1")
            .product("b", Pricing.Range.ANY, "S2")
            .product("ab", Pricing.Range.ANY, "S1", "S2")
            .segment(logit(0.05, option("a", 2)), 30)
            .segment(logit(0.06, option("b", 2)), 30)
            .segment(logit(0.1, option("ab", 2)), 100);
    double best =
        IntStream.range(1000, 5000)
            .mapToDouble(cents -> cents / 100.0)
            .map(
                price ->
                    price
                        * (30 * chance(2 - 0.05 * price)
                            + 30 * chance(2 - 0.06 * price)
                            + 100 * chance(2 - 0.1 * price)))
            .max()
            .orElseThrow();

    assertThat(solve(tied).objective()).isCloseTo(best, withinPercentage(1e-3));
  }

  @Test
  void faresSharedBySegmentsMatchBruteForce() {
    double[] list = {10, 15, 20, 30, 45};
    Sketch sketch =
        new Sketch()
            .bus("A", 9)
            .bus("B", 9)
            .product("a", fares(list), "A1")
            .product("b", fares(list), "B1")
            .segment(logit(0.04, option("a", 1), option("b", 0)), 20)
            .segment(logit(0.15, option("a", 1.5), option("b", 2.5)), 60);
    double best = 0;
    for (double a : list) {
      for (double b : list) {
        best =
            Math.max(
                best,
                20 * revenue(a, 1 - 0.04 * a, b, -0.04 * b)
                    + 60 * revenue(a, 1.5 - 0.15 * a, b, 2.5 - 0.15 * b));
      }
    }

    assertThat(solve(sketch).objective()).isCloseTo(best, within(1e-9));
  }

  private static double chance(double utility) {
    return 1 / (1 + Math.exp(-utility));
  }

  private static double revenue(
      double price, double utility, double otherPrice, double otherUtility) {
    return (price * Math.exp(utility) + otherPrice * Math.exp(otherUtility))
        / (1 + Math.exp(utility) + Math.exp(otherUtility));
  }
}
