package farebox.engine.policy;

import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.SalesState;
import java.util.Optional;

/** The immutable result of a solve. It opens a control for each sales horizon. */
public interface Plan extends ControlSource {

  /** The plan as people and other systems read it. */
  PlanReport report();

  /** The value of seats in any state, if it prices by that. */
  default Optional<SeatValues> seatValues() {
    return Optional.empty();
  }

  /** What the next seat of a resource is worth. A full one has the value of a seat given back. */
  @FunctionalInterface
  interface SeatValues {
    double of(int resource, SalesState sales);
  }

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
