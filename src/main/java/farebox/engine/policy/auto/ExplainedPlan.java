package farebox.engine.policy.auto;

import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import java.util.Optional;

/** A plan whose report opens with a sentence on why it was chosen. */
public record ExplainedPlan(Plan chosen, String reason) implements Plan {

  @Override
  public Control open(SalesState sales) {
    return chosen.open(sales);
  }

  @Override
  public double seatShare() {
    return chosen.seatShare();
  }

  @Override
  public Optional<SeatValues> seatValues() {
    return chosen.seatValues();
  }

  @Override
  public PlanReport report() {
    return chosen.report().introducedBy(reason);
  }
}
