package farebox.engine.simulation;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.demand.SegmentDemand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Requests without chance, as in Table 3 of Korkmaz et al.: the n-th request of a class comes at
 * the time by which n are expected. A class is the customers of a segment who would pay the same; a
 * logit segment is one class, whose tastes are spread evenly. Everyone comes alone, and of those
 * who come at one time the keenest is first. A class's last fraction of a request never comes.
 */
final class EvenRequests {

  private static final double WHOLE = 1e-9;
  private static final double GOLDEN_SECTION = 0.618_033_988_749_894_9;
  private static final long GOLDEN_BITS = 0x9E37_79B9_7F4A_7C15L;

  private record Request(int period, double daysLeft, int segment, double taste) {}

  /** The tastes between which a class lies in one period. */
  private record Tastes(double from, double to) {}

  private final Horizon horizon;
  private final List<Request> requests = new ArrayList<>();

  EvenRequests(CompiledScenario scenario) {
    horizon = scenario.horizon();
    for (int index = 0; index < scenario.demand().segmentCount(); index++) {
      SegmentDemand segment = scenario.demand().segment(index);
      double[] steps = segment.priceSteps(0, Double.POSITIVE_INFINITY);
      for (int level = steps.length - 1; level >= -1; level--) {
        int paid = level;
        addClass(index, segment, period -> tastesPaying(segment, steps, period, paid));
      }
    }
    requests.sort(Comparator.comparingDouble(Request::daysLeft).reversed());
  }

  /**
   * Those who would pay one of the price steps and not the next; at −1, those who would pay none.
   */
  private static Tastes tastesPaying(SegmentDemand segment, double[] steps, int period, int level) {
    return new Tastes(
        level + 1 == steps.length ? 0 : segment.weight(period, 0, steps[level + 1]),
        level < 0 ? 1 : segment.weight(period, 0, steps[level]));
  }

  private void addClass(int index, SegmentDemand segment, IntFunction<Tastes> tastesIn) {
    double before = 0;
    int next = 1;
    for (int period = 0; period < horizon.periodCount(); period++) {
      Tastes tastes = tastesIn.apply(period);
      double width = tastes.to() - tastes.from();
      double expected = segment.arrivals(period) * width;
      for (; expected > 0 && next <= whole(before + expected); next++) {
        double daysLeft = timeOf(period, (next - before) / expected);
        requests.add(new Request(period, daysLeft, index, tastes.from() + width * spread(next)));
      }
      before += expected;
    }
  }

  /**
   * When a share of a period has passed. A request stays within its own period and slot, although
   * their ends belong to the next, so that it meets the prices that were meant for it.
   */
  private double timeOf(int period, double share) {
    int slots = horizon.slots(period);
    double passed =
        slots == 0
            ? share
            : (Math.min(slots, Math.max(1, Math.ceil(share * slots - WHOLE))) - 0.5) / slots;
    return Math.max(
        Math.nextUp(horizon.end(period)), horizon.start(period) - horizon.days(period) * passed);
  }

  /** The n-th of a sequence that covers 0 to 1 evenly, however soon it stops. */
  static double spread(int n) {
    return n * GOLDEN_SECTION % 1;
  }

  /** The whole requests in an expected count. */
  static int whole(double expected) {
    return (int) (expected + WHOLE);
  }

  Arrivals arrivals() {
    var remaining = requests.iterator();
    return customer -> {
      if (!remaining.hasNext()) {
        return false;
      }
      Request request = remaining.next();
      customer.period = request.period();
      customer.daysLeft = request.daysLeft();
      customer.segment = request.segment();
      customer.party = 1;
      customer.taste = request.taste();
      customer.afterSaleBits += GOLDEN_BITS;
      return true;
    };
  }
}
