package farebox.engine.numeric;

/**
 * {@code exp} of a whole array, in loops that the JIT turns into vector instructions, which it does
 * not do for {@link Math#exp}. A Taylor series gives {@code exp(x / 4096)}, which is then squared
 * twelve times. The relative error is below 1e-11 for arguments within ±300.
 */
public final class Exponentials {

  /** Its exponential is zero, and the series still holds. */
  private static final double LOWEST = -800;

  private Exponentials() {}

  /** Replaces each value with its exponential. The JIT vectorises only short loops, hence three. */
  public static void inPlace(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(values[i], LOWEST) * 0x1p-12;
    }
    series(values);
    raise(values);
  }

  private static void series(double[] values) {
    for (int i = 0; i < values.length; i++) {
      double x = values[i];
      double tail = 1.0 / 120 + x * (1.0 / 720 + x * (1.0 / 5040 + x * (1.0 / 40320)));
      values[i] = 1 + x * (1 + x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * tail))));
    }
  }

  private static void raise(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = sixteenth(sixteenth(sixteenth(values[i])));
    }
  }

  private static double sixteenth(double base) {
    double second = base * base;
    double fourth = second * second;
    double eighth = fourth * fourth;
    return eighth * eighth;
  }
}
