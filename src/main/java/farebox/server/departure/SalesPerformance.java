package farebox.server.departure;

import farebox.engine.live.LoadForecast;
import farebox.engine.live.Seats;
import jakarta.persistence.Embeddable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a departure's sales compared with its plan at its last booking or solve.
 *
 * @param surging the resources that sell far faster than planned
 * @param pace the standard deviations by which sales are ahead of the forecast
 * @param expectedLoad at departure, as the last solve saw it
 * @param congestion of the most crowded leg, likewise
 * @param oversold whether a leg has more tickets than seats
 */
@Embeddable
public record SalesPerformance(
    int[] surging,
    double pace,
    @Nullable Double expectedLoad,
    @Nullable Double congestion,
    boolean oversold) {

  static final SalesPerformance UNKNOWN = new SalesPerformance(new int[0], 0, null, null, false);

  SalesPerformance withPace(int[] surge, double newPace) {
    return new SalesPerformance(surge, newPace, expectedLoad, congestion, oversold);
  }

  SalesPerformance withForecast(LoadForecast loadForecast) {
    return new SalesPerformance(
        surging, pace, loadForecast.load(), loadForecast.congestion(), oversold);
  }

  SalesPerformance withSeats(Seats seats) {
    return new SalesPerformance(surging, pace, expectedLoad, congestion, seats.isOversold());
  }

  SalesPerformance withoutSurge() {
    return withPace(new int[0], pace);
  }

  Optional<Attention> attention(boolean failed) {
    if (oversold || failed) {
      return Optional.of(oversold ? Attention.OVERSOLD : Attention.FAILED);
    }
    if (surging.length > 0) {
      return Optional.of(Attention.SURGE);
    }
    if (congestion != null && congestion > 1) {
      return Optional.of(Attention.CROWDED);
    }
    return Math.abs(pace) > Attention.BAND
        ? Optional.of(pace > 0 ? Attention.AHEAD : Attention.BEHIND)
        : Optional.empty();
  }
}
