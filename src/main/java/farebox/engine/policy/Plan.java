package farebox.engine.policy;

import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.SalesState;

/** The immutable result of a solve. It opens a control for each sales horizon. */
public interface Plan extends ControlSource {

  /** The plan as people and other systems read it. */
  PlanReport report();

  static Plan of(ControlSource controls, PlanReport report) {
    return new Plan() {
      @Override
      public Control open(SalesState sales) {
        return controls.open(sales);
      }

      @Override
      public double seatShare() {
        return controls.seatShare();
      }

      @Override
      public PlanReport report() {
        return report;
      }
    };
  }
}
