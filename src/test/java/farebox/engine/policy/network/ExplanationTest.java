package farebox.engine.policy.network;

import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static farebox.engine.policy.network.NetworkPricingTest.oneLeg;
import static farebox.engine.policy.network.NetworkPricingTest.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Sketch;
import farebox.engine.explain.PriceExplainer;
import farebox.engine.explain.PriceExplanation;
import farebox.engine.explain.PriceExplanation.Diversion;
import farebox.engine.explain.PriceExplanation.Limit;
import farebox.engine.explain.ReportedPrices;
import farebox.engine.explain.SplitTicket;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExplanationTest {

  private static final Pricing ANY = Pricing.Range.ANY;

  private static PriceExplanation explain(Sketch sketch, int product) {
    return new PriceExplainer(sketch.indexed(), plan(sketch))
        .explain(sketch.indexed().supply().product(product).id(), 0);
  }

  @Test
  void aFullLegAccountsForAllThatCustomersAloneDoNot() {
    PriceExplanation why = explain(oneLeg(20, ANY, 100), 0);

    assertThat(why.customersAlone()).isCloseTo(20, within(1e-6));
    assertThat(why.fullLegs().get(0).adds()).isCloseTo(10 * Math.log(4), within(0.1));
    assertThat(why.limitsAdd()).isCloseTo(0, within(0.1));
    assertThat(why.heldBy()).isEmpty();
    assertThat(why.ifItRises()).containsExactly(new Diversion(null, 1));
  }

  @Test
  void aHighestPriceTakesTheRestOff() {
    PriceExplanation why = explain(oneLeg(500, new Pricing.Range(0, 15), 100), 0);

    assertThat(why.limitsAdd()).isCloseTo(-5, within(1e-6));
    assertThat(why.heldBy()).containsExactly(new Limit("maxPrice", null));
  }

  @Test
  void aRuleNamesTheOtherProduct() {
    Sketch sketch =
        new Sketch()
            .bus("B", 500, 500)
            .product("short", ANY, "B1")
            .product("long", ANY, "B1", "B2")
            .rules(new PriceRules(true, List.of(), false))
            .segment(logit(0.05, option("short", 2)), 100)
            .segment(logit(0.1, option("long", 2)), 100);

    assertThat(explain(sketch, 0).customersAlone()).isCloseTo(40, within(1e-6));
    assertThat(explain(sketch, 0).heldBy()).containsExactly(new Limit("longerNotCheaper", "long"));
    assertThat(explain(sketch, 1).heldBy()).containsExactly(new Limit("longerNotCheaper", "short"));
  }

  @Test
  void customersWhoArePutOffChooseAgainAndAFullAlternativeLowersThePrice() {
    Sketch sketch =
        new Sketch()
            .bus("B", 500, 10)
            .product("quiet", ANY, "B1")
            .product("busy", ANY, "B2")
            .segment(logit(0.1, option("quiet", 2), option("busy", 3)), 100);

    PriceExplanation why = explain(sketch, 0);

    assertThat(why.alternativesAdd()).isLessThan(-1);
    assertThat(why.ifItRises()).extracting(Diversion::product).containsExactly(null, "busy");
    assertThat(why.ifItRises().get(1).share()).isCloseTo(10 / (100 - why.tickets()), within(1e-3));
  }

  @Test
  void findsAThroughTicketThatTwoShorterOnesUndercut() {
    Sketch sketch =
        new Sketch()
            .bus("B", 500, 500)
            .product("out", new Pricing.Range(0, 15), "B1")
            .product("on", new Pricing.Range(0, 12), "B2")
            .product("through", new Pricing.Range(0, 30), "B1", "B2")
            .product("saver", new Pricing.Range(0, 27), "B1", "B2");
    for (String product : List.of("out", "on", "through", "saver")) {
      sketch.segment(logit(0.01, option(product, 2)), 100);
    }

    assertThat(
            SplitTicket.allIn(
                sketch.indexed().supply(), new ReportedPrices(sketch.indexed(), plan(sketch))))
        .containsExactly(new SplitTicket("through", 0, 30, "Stop 2", "out", 15, "on", 12, 3));
  }
}
