package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.sales.Control;
import farebox.engine.sales.DemandClock;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * How many tickets may be held as departure nears. The horizon is cut into stages, in each of which
 * one share of the tickets held is expected to be cancelled yet.
 */
final class TicketLimits {

  private static final int STAGES = 32;

  /**
   * The stages get shorter towards departure, where a cancelled seat can no longer be sold again.
   */
  private static final double SPACING_EXPONENT = 1.5;

  /** By stage: the days left at its end, and the share of the tickets held that will come back. */
  private final double[] ends;

  private final double[] shares;

  /** By stage and resource. */
  private final int[][] limits;

  /**
   * With coaches no ticket is counted on to come back, since the coaches must seat all that are
   * held.
   */
  TicketLimits(CompiledScenario scenario, Overbooking overbooking) {
    boolean countsReturns = scenario.cancelledShare() > 0 && scenario.supply().trains().isEmpty();
    int stages = countsReturns ? STAGES : 1;
    var clock = new DemandClock(scenario);
    DoubleUnaryOperator timeAfter =
        passed ->
            clock.daysLeftWith(
                scenario.expectedCustomers() * Math.pow(1 - passed / stages, SPACING_EXPONENT));
    ends =
        IntStream.rangeClosed(1, stages)
            .mapToDouble(passed -> passed == stages ? 0 : timeAfter.applyAsDouble(passed))
            .toArray();
    shares =
        IntStream.range(0, stages)
            .mapToDouble(
                stage ->
                    countsReturns
                        ? toBeCancelled(scenario, timeAfter.applyAsDouble(stage + 0.5))
                        : 0)
            .toArray();
    limits =
        Arrays.stream(shares)
            .mapToObj(
                share ->
                    IntStream.range(0, scenario.supply().resourceCount())
                        .map(resource -> overbooking.limit(resource, share))
                        .toArray())
            .toArray(int[][]::new);
  }

  /**
   * A booking made s days out is cancelled with chance q, at a uniform time. With t days left,
   * q·t/s of such bookings are still to be cancelled, and 1 − q never will be.
   */
  static double toBeCancelled(CompiledScenario scenario, double daysLeft) {
    Horizon horizon = scenario.horizon();
    double share = scenario.cancelledShare();
    double leaving = 0;
    double staying = 0;
    for (int period = 0; daysLeft > 0 && period <= horizon.periodAt(daysLeft); period++) {
      double perDay = scenario.demand().arrivals(period) / horizon.days(period);
      double until = Math.max(daysLeft, horizon.end(period));
      leaving += perDay * share * daysLeft * Math.log(horizon.start(period) / until);
      staying += perDay * (1 - share) * (horizon.start(period) - until);
    }
    return leaving > 0 ? leaving / (leaving + staying) : 0;
  }

  int stageAt(double daysLeft) {
    int stage = 0;
    while (stage + 1 < ends.length && daysLeft <= ends[stage]) {
      stage++;
    }
    return stage;
  }

  /** The days left when the next stage starts, or {@link Control#NEVER}. */
  double nextStage(int stage) {
    return ends[stage] > 0 ? ends[stage] : Control.NEVER;
  }

  double share(int stage) {
    return shares[stage];
  }

  int limit(int stage, int resource) {
    return limits[stage][resource];
  }
}
