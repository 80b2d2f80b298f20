package farebox.engine.season;

/** What keeps a fare from rising, on a service that turns customers away. */
public enum Restraint {
  /** Nothing does: the fare is the policy's own. */
  NONE,
  /** The product has no higher price. */
  TOP_FARE,
  GUARD_RAIL,
  RULE
}
