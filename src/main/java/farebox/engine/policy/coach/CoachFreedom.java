package farebox.engine.policy.coach;

import farebox.engine.sales.Formation;
import farebox.engine.solver.fluid.CoachRange;

/** How far a coach policy may depart from the coaches that it planned when sales opened. */
public enum CoachFreedom {
  FIXED("fixed", "fixes the coaches when sales open"),

  /** Remark 2. */
  RESTRICTED("restricted", "changes the planned coaches of each kind by at most one at departure"),

  FLEXIBLE("flexible", "chooses the coaches at departure");

  private final String id;
  private final String summary;

  CoachFreedom(String id, String summary) {
    this.id = id;
    this.summary = summary;
  }

  String id() {
    return id;
  }

  String summary() {
    return summary;
  }

  CoachRange narrow(CoachRange allowed, Formation planned) {
    return switch (this) {
      case FIXED -> CoachRange.exactly(planned);
      case RESTRICTED -> allowed.around(planned, 1);
      case FLEXIBLE -> allowed;
    };
  }
}
