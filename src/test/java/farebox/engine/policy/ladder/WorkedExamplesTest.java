package farebox.engine.policy.ladder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two small examples of Barz et al. */
class WorkedExamplesTest {

  /** What each customer would pay. The eight who would pay 20 on the last day are the group. */
  private static final double[] GROUP = {20, 20, 20, 20, 20, 20, 20, 20};

  private static final double[] FIRST_DAY = {10, 10, 20, 10, 10, 10};
  private static final double[] LAST_DAY = {10, 10, 10, 10};

  @ParameterizedTest
  @CsvSource({"bl-dcdlp, 100", "bp-dlp, 140"})
  void bidPricesWithstandTheOrganiserBetterThanBookingLimits(String policy, double revenue) {
    CompiledScenario scenario = Fixtures.indexed("organizer-example");
    var desk = new SalesDesk(scenario, Fixtures.solve(scenario, policy), new Inventory(scenario));

    double earned =
        serve(desk, 2, GROUP) + serve(desk, 1.5, FIRST_DAY) + serve(desk, 0.5, LAST_DAY);

    assertThat(earned).isEqualTo(revenue);
  }

  private static double serve(SalesDesk desk, double daysLeft, double[] customers) {
    desk.advanceTo(daysLeft);
    double revenue = 0;
    for (double mostPaid : customers) {
      desk.request();
      double price = desk.price(0, 1);
      if (price <= mostPaid) {
        desk.sell(0, 1);
        revenue += price;
      }
    }
    return revenue;
  }

  @Test
  void theDynamicChoiceBasedProgramProtectsEightSeats() {
    PlanReport plan = Fixtures.solve(Fixtures.indexed("organizer-example"), "bl-dcdlp").report();

    assertThat(plan.bookingLimits())
        .extracting(PlanReport.BookingLimit::fareClass, PlanReport.BookingLimit::protectedSeats)
        .containsExactly(tuple(1, 0), tuple(2, 8));
  }

  /** The through journey at 7 takes two seats that each sell for 5. Nobody pays its 20. */
  @ParameterizedTest
  @CsvSource({
    "bl-ed, 7",
    "bl-cdlp, 7",
    "bl-dlp, 7",
    "bl-dcdlp, 7",
    "bl-ddlp, 7",
    "bp-dlp, 20",
    "bp-ddlp, 20"
  })
  void onlyBidPricesCloseTheCheapThroughFare(String policy, double throughFare) {
    PlanReport plan = Fixtures.solve(Fixtures.indexed("leg-limits-example"), policy).report();

    assertThat(plan.prices())
        .extracting(PlanReport.Price::price)
        .containsExactly(5.0, 5.0, throughFare);
  }
}
