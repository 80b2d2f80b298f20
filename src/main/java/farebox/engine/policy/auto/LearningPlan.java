package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import farebox.engine.text.NumberText;
import java.util.Optional;

/** A plan whose desk learns the level of demand from the sales, for its controls to price by. */
record LearningPlan(Plan plan, CompiledScenario forecast) implements Plan {
  /** The plan as it is where the level is certain. */
  static Plan ifUnsure(Plan plan, CompiledScenario forecast) {
    return forecast.levelSpread() == 0 ? plan : new LearningPlan(plan, forecast);
  }

  @Override
  public Control open(SalesState sales) {
    return plan.open(sales);
  }

  @Override
  public double seatShare() {
    return plan.seatShare();
  }

  @Override
  public Optional<CompiledScenario> learnsFrom() {
    return Optional.of(forecast);
  }

  @Override
  public Optional<SeatValues> seatValues() {
    return plan.seatValues();
  }

  @Override
  public PlanReport report() {
    return plan.report()
        .followedBy(
            "The level of demand is unsure by "
                + NumberText.percent(forecast.levelSpread())
                + ", so it is learnt from the departure's own sales, and the prices follow it.");
  }
}
