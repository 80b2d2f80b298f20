package farebox.engine.experiment;

/** Who prices a departure in a price test. */
public enum Arm {
  FAREBOX,
  BASELINE
}
