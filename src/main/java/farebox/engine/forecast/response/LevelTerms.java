package farebox.engine.forecast.response;

import farebox.engine.forecast.exposure.ObservedDeparture;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * What departures have in common, beyond their products.
 *
 * @param known a factor on a departure's demand that is given rather than learnt
 */
public record LevelTerms(List<Grouping> groupings, ToDoubleFunction<ObservedDeparture> known) {
  /** Departures in one group, numbered from 0, share a factor on their demand. */
  public record Grouping(int groups, ToIntFunction<ObservedDeparture> group) {}
}
