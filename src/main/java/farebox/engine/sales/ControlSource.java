package farebox.engine.sales;

import farebox.engine.compiled.CompiledScenario;
import java.util.Optional;

/** What a sales horizon is run under. Immutable, so that threads share it. */
@FunctionalInterface
public interface ControlSource {

  /** Starts pricing from this state, which the control keeps and sees change. */
  Control open(SalesState sales);

  /** The forecast whose level the desk is to learn from the sales; empty to plan for the mean. */
  default Optional<CompiledScenario> learnsFrom() {
    return Optional.empty();
  }

  /** The share of each fixed cabin's seats that is sold, and that then counts as its capacity. */
  default double seatShare() {
    return 1;
  }
}
