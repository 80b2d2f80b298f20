package farebox.engine.forecast;

import farebox.engine.forecast.response.Elasticities;
import farebox.engine.history.Event;
import farebox.engine.history.RivalFare;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to fit a {@link SeasonModel}.
 *
 * @param elasticities the analyst's own; null to estimate them
 * @param marketShare the share of customers who buy. With it, the products between the same stops
 *     compete in a logit; without, each has customers of its own
 * @param holidays the public holidays of the history and of the dates ahead
 * @param rivalFares those seen after the history's time of knowing are passed over
 */
public record SeasonSettings(
    @Nullable Elasticities elasticities,
    @Nullable Double marketShare,
    List<Event> holidays,
    List<RivalFare> rivalFares) {
  public static final SeasonSettings DEFAULTS = new SeasonSettings(null, null, List.of());

  public SeasonSettings {
    holidays = List.copyOf(holidays);
    rivalFares = List.copyOf(rivalFares);
  }

  public SeasonSettings(
      @Nullable Elasticities elasticities, @Nullable Double marketShare, List<Event> holidays) {
    this(elasticities, marketShare, holidays, List.of());
  }

  public SeasonSettings withRivalFares(List<RivalFare> fares) {
    return new SeasonSettings(elasticities, marketShare, holidays, fares);
  }
}
