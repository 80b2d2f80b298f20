package farebox.engine.history;

/** How exactly an export says when something happened. */
public enum Timing {
  /** It does not say, and the times are NaN. */
  NONE,
  /** It gives the date, and the times are the start of that day. */
  DATE,
  TIME;

  /** Whether something with this stamp had surely happened by {@code asOf}. */
  public boolean isKnown(double stamp, double asOf) {
    return this == TIME ? stamp <= asOf : stamp + 1 <= asOf;
  }
}
