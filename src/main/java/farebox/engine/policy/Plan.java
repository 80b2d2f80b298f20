package farebox.engine.policy;

import farebox.engine.sales.ControlSource;

/** The immutable result of a solve. It opens a control for each sales horizon. */
public interface Plan extends ControlSource {

  /** The plan as people and other systems read it. */
  PlanReport report();
}
