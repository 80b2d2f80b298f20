package farebox.engine.simulation;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.willingness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Period;
import farebox.engine.policy.Plan;
import farebox.engine.work.Workers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupOrganiserTest {

  /**
   * 20 would pay 20, and are replaced by 30 tickets of which 10 come back; 20 would pay only 10.
   */
  private static final Conditions.Organiser ORGANISER =
      new Conditions.Organiser("P", 20, 1.5, 1.0 / 3, 4);

  private static List<Outcome> play(int seats, double price, boolean even, int replications) {
    CompiledScenario scenario =
        new Sketch()
            .bus("L", seats)
            .product("P", fares(10, 20, 30), "L1")
            .periods(new Period(8, null), new Period(2, null))
            .segment(
                willingness(
                    "P", new double[] {10, 20}, new double[] {1, 0.25}, new double[] {1, 0.75}),
                20,
                20)
            .indexed();
    return new Simulator(scenario, new Conditions(1, 0, 0, even, null, ORGANISER), 1)
        .outcomes(sales -> product -> price, replications, Workers.SERIAL);
  }

  @ParameterizedTest
  @CsvSource({"10, 440", "20, 440", "30, 0"})
  void heReplacesTheDearDemandAndPaysAFeeForWhatComesBack(double price, double revenue) {
    Estimate mean =
        Estimate.of(play(500, price, false, 2000).stream().mapToDouble(Outcome::revenue));

    assertThat(mean.mean()).isCloseTo(revenue, within(3.5 * mean.standardError()));
    assertThat(play(500, price, true, 2)).extracting(Outcome::revenue).containsOnly(revenue);
  }

  /** He takes all 12 seats before anyone else comes, and 4 come back too late to be sold again. */
  @Test
  void hisReturnsLeaveSeatsEmpty() {
    Outcome outcome = play(12, 10, true, 1).get(0);

    assertThat(outcome.revenue()).isEqualTo(8 * 10 + 4 * 4);
    assertThat(outcome.tickets()).isEqualTo(8);
  }

  /** As in Table 1 of Barz et al., with their journey and fee. */
  @Test
  void heCostsBookingLimitsRevenueOnTheBusLine() {
    CompiledScenario scenario = Fixtures.indexed("bus-line");
    Plan plan = Fixtures.solve(scenario, "bl-ed");
    var organiser =
        new Conditions(
            1, 0, 0, false, null, new Conditions.Organiser("3-4", 11.99, 1.5, 1.0 / 3, 5));

    Estimate loss =
        Estimate.pairedProfit(
            Fixtures.outcomes(scenario, plan, 200),
            new Simulator(scenario, organiser, 1).outcomes(plan, 200, Workers.SERIAL));

    assertThat(loss.mean()).isGreaterThan(2 * loss.standardError());
  }
}
