package farebox.engine.policy.auto;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Control;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import farebox.engine.work.Workers;
import org.junit.jupiter.api.Test;

class RepricingStrategyTest {

  private static final CompiledScenario LOW = Fixtures.indexed("shinkansen-low");
  private static final Plan PLAN = Fixtures.solve(LOW, "auto");

  @Test
  void itFindsTheBestWholeCoachesAndSaysWhatItDoes() {
    assertThat(PLAN.report().coaches())
        .extracting(PlanReport.TrainCoaches::reserved)
        .containsExactly(2, 2, 1, 1, 1);
    assertThat(PLAN.report().notes().get(0)).contains("whole coaches");
  }

  @Test
  void itBeatsTheBestPublishedPolicy() {
    Estimate lead =
        Estimate.pairedProfit(
            Fixtures.outcomes(LOW, PLAN, 40),
            Fixtures.outcomes(LOW, Fixtures.solve(LOW, "static-flexible"), 40));

    assertThat(lead.mean()).isGreaterThan(0.01 * Fixtures.bound(LOW, "coach-fluid").value());
  }

  @Test
  void onlyTheFullTrainCloses() {
    var desk = new SalesDesk(LOW, PLAN, new Inventory(LOW));
    desk.sell(LOW.supply().productIndex("TYO-SYH/N5"), 87);

    assertThat(desk.price(LOW.supply().productIndex("TYO-SYH/N5"), 1)).isEqualTo(Control.CLOSED);
    assertThat(desk.price(LOW.supply().productIndex("TYO-SYH/N1"), 1)).isFinite();
  }

  @Test
  void coachesFollowTheSalesUnlessTheyAreFixed() {
    Plan fixed =
        Fixtures.solve(
            LOW, "auto", Settings.DEFAULTS.with("fixCoachesAtStart", new SettingValue.Flag(true)));
    var slump = new Simulator(LOW, new Conditions(0.3, 0, 0, false, null, null), 1);

    assertThat(slump.outcomes(fixed, 3, Workers.SERIAL))
        .extracting(Outcome::coachCost)
        .containsOnly(27 * 100_000.0);
    assertThat(slump.outcomes(PLAN, 3, Workers.SERIAL))
        .allMatch(outcome -> outcome.coachCost() < 27 * 100_000.0);
  }
}
