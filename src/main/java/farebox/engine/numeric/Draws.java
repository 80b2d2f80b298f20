package farebox.engine.numeric;

/** Picks among shares by counting those that a uniform draw has passed. */
public final class Draws {

  private Draws() {}

  /**
   * 1 if something of a draw is left, else 0. It reads the sign bit because the processor cannot
   * predict a branch on a random number, and the simulator would spend much of its time recovering.
   */
  public static int passed(double rest) {
    return (int) (~Double.doubleToRawLongBits(rest) >>> 63);
  }
}
