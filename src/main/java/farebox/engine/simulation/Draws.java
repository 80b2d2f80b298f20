package farebox.engine.simulation;

/** Picks among shares by counting those that a uniform draw has passed. */
final class Draws {

  private Draws() {}

  /**
   * 1 if something of a draw is left, else 0. It reads the sign bit because the processor cannot
   * predict a branch on a random number, and the simulator would spend much of its time recovering.
   */
  static int passed(double rest) {
    return (int) (~Double.doubleToRawLongBits(rest) >>> 63);
  }
}
