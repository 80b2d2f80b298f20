package farebox.engine.sales;

/** What a sales horizon is run under. Immutable, so that threads share it. */
@FunctionalInterface
public interface ControlSource {

  /** Starts pricing from this state, which the control keeps and sees change. */
  Control open(SalesState sales);

  /** The share of each fixed cabin's seats that is sold, and that then counts as its capacity. */
  default double seatShare() {
    return 1;
  }
}
