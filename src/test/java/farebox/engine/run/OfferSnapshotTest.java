package farebox.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.Policy;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfferSnapshotTest {

  @Test
  void withNothingSoldAPlanOffersItsOpeningPrices() {
    CompiledScenario scenario = Fixtures.indexed("two-legs");
    for (Policy policy : Catalogue.policies()) {
      if (policy.obstacle(scenario).isEmpty() && !policy.id().equals("auto")) {
        Plan plan = Fixtures.solve(scenario, policy.id());

        assertThat(OfferSnapshot.at(scenario, plan, 10, new int[] {99, 99}).offers())
            .as(policy.id())
            .extracting(OfferSnapshot.Offer::price)
            .isEqualTo(
                plan.report().prices().stream().limit(3).map(PlanReport.Price::price).toList());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"two-legs, fixed-price", "two-legs, bp-levels", "mixed-low, network-pricing"})
  void aFullLegIsClosedWhateverTheControlWouldAsk(String name, String policy) {
    CompiledScenario scenario = Fixtures.indexed(name);
    int[] none = new int[scenario.supply().resourceCount()];

    OfferSnapshot offers = OfferSnapshot.at(scenario, Fixtures.solve(scenario, policy), 1, none);

    assertThat(offers.offers()).extracting(OfferSnapshot.Offer::price).containsOnlyNulls();
  }

  @Test
  void aFullLegClosesItsJourneys() {
    CompiledScenario scenario = Fixtures.indexed("two-legs");

    OfferSnapshot offers =
        OfferSnapshot.at(scenario, Fixtures.solve(scenario, "bl-ed"), 1, new int[] {0, 1});

    assertThat(offers.offers())
        .containsExactly(
            new OfferSnapshot.Offer("1-2", null, 0),
            new OfferSnapshot.Offer("1-3", null, 0),
            new OfferSnapshot.Offer("2-3", 26.99, 1));
  }

  /** With 30 days left, 45, 90, 135 and 180 would pay 320, 200, 150 and 120. */
  @ParameterizedTest
  @CsvSource({"40, 320", "80, 200", "120, 150"})
  void aMarkupFollowsTheSeatsLeft(int seatsLeft, double price) {
    CompiledScenario scenario = Fixtures.indexed("toy");

    OfferSnapshot offers =
        OfferSnapshot.at(
            scenario, Fixtures.solve(scenario, "look-ahead"), 30, new int[] {seatsLeft});

    assertThat(offers.offers()).containsExactly(new OfferSnapshot.Offer("1-2", price, seatsLeft));
  }

  @Test
  void anUnreservedTicketHasNoSeatsToCount() {
    CompiledScenario scenario = Fixtures.indexed("shinkansen-low");
    int[] seatsLeft = new int[scenario.supply().resourceCount()];
    Arrays.fill(seatsLeft, 3);

    OfferSnapshot offers =
        OfferSnapshot.at(scenario, Fixtures.solve(scenario, "dynamic-fixed"), 0, seatsLeft);

    assertThat(offers.offers())
        .extracting(OfferSnapshot.Offer::seatsLeft)
        .startsWith(3, 3, 3, 3, 3, null);
  }
}
