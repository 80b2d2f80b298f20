package farebox.engine.live;

import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.ForwardingControl;
import farebox.engine.sales.SalesState;

/** A plan whose controls hold no reviews, and whose desk does not learn the level. */
record Unreviewed(ControlSource plan) implements ControlSource {
  @Override
  public Control open(SalesState sales) {
    return new ForwardingControl(plan.open(sales)) {
      @Override
      public double nextReview() {
        return NEVER;
      }
    };
  }

  @Override
  public double seatShare() {
    return plan.seatShare();
  }
}
