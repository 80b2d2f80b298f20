package farebox.engine.run;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static farebox.engine.run.Trials.assertMean;
import static farebox.engine.run.Trials.plan;
import static farebox.engine.run.Trials.price;
import static farebox.engine.run.Trials.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Cabin;
import farebox.engine.model.Demand;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.policy.PlanReport;
import farebox.engine.simulation.Conditions;
import farebox.engine.sweep.Parameter;
import farebox.engine.sweep.Variation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The logit duopoly of Calvano et al., whose equilibrium price is 47.29 in these units. */
class RivalsTest {

  private static Sketch duopoly(Pricing ours, double current, double theirs) {
    return new Sketch()
        .bus("A", 1000)
        .product(new Product("A", Cabin.STANDARD, new Route.Reserved(List.of("A1")), ours, current))
        .rival("Coach", theirs)
        .segment(logit(0.04, option("A", 4), Demand.Option.ofRival("Coach", 4)), 100);
  }

  private static Conditions reacting(double follow, boolean bestPrice) {
    return new Conditions(
        1, 0, 0, false, null, null, new Conditions.RivalReaction(follow, bestPrice), 0);
  }

  private static SegmentFlow flow(PolicyResult result) {
    return result.customers().segments().get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "fixed-price", "network-pricing"})
  void theBestAnswerToTheEquilibriumPriceIsThatPrice(String policy) {
    PlanReport plan = plan(duopoly(Pricing.Range.ANY, 40, 47.29).indexed(), policy);

    assertThat(price(plan, 0)).isCloseTo(47.29, within(0.02));
    assertThat(plan.objective() / 100).isCloseTo(22.29, within(0.005));
  }

  @Test
  void equalOperatorsShareTheCustomersEqually() {
    PolicyResult result = run(duopoly(fares(47.29), 47.29, 47.29).indexed(), "fixed-price", 300);

    SegmentFlow flow = flow(result);
    assertMean(result.revenue(), 2229);
    assertThat(flow.toRivals()).isCloseTo(flow.ours(), within(1e-3));
    assertThat(flow.none() / flow.ours()).isCloseTo(Math.exp(0.04 * 47.29 - 4), within(1e-4));
  }

  @Test
  void aRivalThatAnswersWithItsBestPriceFindsTheEquilibrium() {
    PolicyResult result =
        run(duopoly(fares(47.29), 47.29, 10).indexed(), "fixed-price", 300, reacting(0, true));

    assertThat(flow(result).rivals().get(0).meanPrice()).isCloseTo(47.29, within(0.01));
    assertMean(result.revenue(), 2229);
  }

  @Test
  void aRivalFollowsItsShareOfAChangeFromTheCurrentPrice() {
    PolicyResult result =
        run(duopoly(fares(60), 40, 30).indexed(), "fixed-price", 300, reacting(0.4, false));

    double ours = Math.exp(4 - 0.04 * 60);
    assertThat(flow(result).rivals().get(0).meanPrice()).isCloseTo(36, within(0.001));
    assertMean(result.revenue(), 100 * 60 * ours / (1 + ours + Math.exp(4 - 0.04 * 36)));
  }

  @Test
  void aRailcardIsNoUseOnTheRivalsCoach() {
    SegmentFlow flow =
        flow(run(duopoly(fares(80), 80, 40).discounted(0.5).indexed(), "fixed-price", 5));

    assertThat(flow.toRivals()).isCloseTo(flow.ours(), within(1e-3));
  }

  @Test
  void aSweepScalesTheRivalsPrices() {
    CompiledScenario doubled =
        new Variation(Parameter.RIVAL_PRICES, 2)
            .scenario(duopoly(Pricing.Range.ANY, 40, 47.29 / 2).indexed());

    assertThat(price(plan(doubled, "fixed-price"), 0)).isCloseTo(47.29, within(0.02));
  }

  @Test
  void aReactionNeedsRivalsAndOneWayToReactAndLeavesNoBound() {
    CompiledScenario alone =
        new Sketch()
            .bus("A", 9)
            .product("A", fares(5), "A1")
            .segment(logit(0.1, option("A", 1)), 9)
            .indexed();
    var both = new RunRequest(List.of(PolicyChoice.of("auto")), 5, 1, reacting(0.5, true));

    assertThat(both.faults(alone)).singleElement().asString().contains("no rivals");
    assertThat(both.faults(duopoly(fares(9), 9, 9).indexed()))
        .singleElement()
        .asString()
        .contains("cannot both");
    assertThat(reacting(0.5, false).keepsForecastModel()).isFalse();
  }
}
