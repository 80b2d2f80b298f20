package farebox.engine.live;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static farebox.engine.Sketch.willingness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.RandomScenarios;
import farebox.engine.Sketch;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.Logit;
import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import farebox.engine.policy.Policy;
import farebox.engine.sales.Control;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A live solve under {@code neverDecrease} plans within the prices that were already shown. */
class PublishedPricesTest {
  private static final PriceRules RISING = new PriceRules(false, List.of(), true);

  /** The dear product alone would fill the five seats, so the cheap one is closed. */
  private static final CompiledScenario TWO_FARES =
      new Sketch()
          .bus("L", 5)
          .rules(RISING)
          .product("cheap", fares(10), "L1")
          .product("dear", fares(100, 200), "L1")
          .segment(willingness("cheap", new double[] {10}, new double[] {1}), 50)
          .segment(willingness("dear", new double[] {100}, new double[] {1}), 50)
          .indexed();

  private static Solved solve(CompiledScenario scenario, String policy, double... published) {
    var input = new SolveInput(10, new int[published.length], 1, FixedCoaches.NONE, published);
    return Solved.from(scenario, policy, input);
  }

  @ParameterizedTest
  @ValueSource(strings = {"network-pricing", "network-pricing-approximate"})
  void seatsThatAFloorLeavesUnsoldGoToTheOtherProduct(String policy) {
    CompiledScenario scenario =
        new Sketch()
            .bus("L", 300)
            .rules(RISING)
            .product("a", new Pricing.Range(1, 200), "L1")
            .product("b", new Pricing.Range(1, 200), "L1")
            .segment(logit(0.1, option("a", 4)), 1000)
            .segment(logit(0.1, option("b", 4)), 1000)
            .indexed();

    double[] prices = solve(scenario, policy, 80, 0).now().prices();

    double shareOfB = 0.3 - Logit.share(4 - 0.1 * 80);
    assertThat(prices[0]).isEqualTo(80);
    assertThat(prices[1]).isCloseTo((4 - Math.log(shareOfB / (1 - shareOfB))) / 0.1, within(0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact-dp", "dpd-exact", "bp-ddlp"})
  void noSeatIsKeptForCustomersWhomAFloorTurnsAway(String policy) {
    assertThat(solve(TWO_FARES, policy, 0, 0).now().prices()).containsExactly(Control.CLOSED, 100);
    assertThat(solve(TWO_FARES, policy, 0, 200).now().prices()[0]).isEqualTo(10);
    assertThat(solve(TWO_FARES, policy, 0, Control.CLOSED).now().prices())
        .containsExactly(10, Control.CLOSED);
  }

  @Test
  void onlyAProductThatThePolicyClosedStaysClosed() {
    PolicyPrices policy = solve(TWO_FARES, "auto", 0, 0).now();
    var free = new OfferRules(TWO_FARES, Pins.NONE, new int[0], 0, new double[2]);
    var byAnalyst =
        new OfferRules(
            TWO_FARES, Pins.NONE.with(new Pins.Pin("cheap", null)), new int[0], 0, new double[2]);

    assertThat(free.publishing(policy.prices(), policy.closed()).orElseThrow())
        .containsExactly(Control.CLOSED, 100);
    assertThat(byAnalyst.publishing(policy.prices(), policy.closed()).orElseThrow())
        .containsExactly(0, 100);

    assertThat(solve(TWO_FARES, "fixed-price", 0, 0).after(9, 1, 5).closed()).isEmpty();
  }

  @Property(tries = 60, seed = "13")
  void noPolicyOffersLessThanWasPublished(@ForAll long seed) {
    Scenario drawn = RandomScenarios.draw(seed);
    Network network = drawn.network();
    PriceRules rules = network.priceRules();
    CompiledScenario scenario =
        CompiledScenario.of(
            drawn.withNetwork(
                new Network(
                    network.services(),
                    network.legs(),
                    network.products(),
                    new PriceRules(rules.longerNotCheaper(), rules.cabinGaps(), true))));
    var random = new Random(seed);
    double[] floors =
        network.products().stream()
            .map(Product::pricing)
            .mapToDouble(
                pricing ->
                    random.nextInt(4) == 0
                        ? Control.CLOSED
                        : pricing.atMost(
                            pricing.lowest() + random.nextDouble() * scenario.priceScale()))
            .toArray();
    List<Policy> policies =
        Catalogue.policies().stream()
            .filter(policy -> policy.obstacle(scenario).isEmpty())
            .toList();
    var input =
        new SolveInput(
            scenario.horizon().length() / 2, new int[floors.length], 1, FixedCoaches.NONE, floors);

    Solved solved =
        Solved.from(scenario, policies.get(random.nextInt(policies.size())).id(), input);

    double[] prices = solved.after(input.daysLeft() / 10, 0, 0).prices();
    assertThat(IntStream.range(0, floors.length))
        .allMatch(product -> prices[product] >= floors[product]);
  }
}
