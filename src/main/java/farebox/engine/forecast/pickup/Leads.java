package farebox.engine.forecast.pickup;

/** Ranges of leads, which grow with the lead. */
final class Leads {
  private static final int[] STARTS = {0, 1, 3, 6, 10, 15, 21, 28, 42, 63, 98, 180};

  static final int RANGES = STARTS.length;

  private Leads() {}

  static int range(int lead) {
    int range = 0;
    while (range + 1 < RANGES && lead >= STARTS[range + 1]) {
      range++;
    }
    return range;
  }

  static int start(int range) {
    return STARTS[range];
  }

  static int width(int range) {
    return range + 1 < RANGES ? STARTS[range + 1] - STARTS[range] : STARTS[range];
  }
}
