package farebox.engine.sales;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The times, in days left, at which a control reviews its plan. */
public final class Checkpoints {

  private final double[] ascending;

  public Checkpoints(DoubleStream daysLeft) {
    ascending = daysLeft.filter(days -> days > 0).sorted().toArray();
  }

  public static Checkpoints periodStarts(Horizon horizon) {
    return new Checkpoints(IntStream.range(0, horizon.periodCount()).mapToDouble(horizon::start));
  }

  /** The times at which these shares of all the expected customers are still to come. */
  public static Checkpoints byCustomersLeft(CompiledScenario scenario, DoubleStream shares) {
    var clock = new DemandClock(scenario);
    double all = clock.customersSoFar(0);
    return new Checkpoints(shares.map(share -> clock.daysLeftWith(share * all)));
  }

  /** These times and another's. */
  public Checkpoints and(Checkpoints other) {
    return new Checkpoints(
        DoubleStream.concat(Arrays.stream(ascending), Arrays.stream(other.ascending)));
  }

  /** The first checkpoint that is later than a time, or {@link Control#NEVER}. */
  public double after(double daysLeft) {
    for (int i = ascending.length - 1; i >= 0; i--) {
      if (ascending[i] < daysLeft) {
        return ascending[i];
      }
    }
    return Control.NEVER;
  }
}
