package farebox.engine.sweep;

import farebox.engine.model.Forecast;
import farebox.engine.model.Period;
import farebox.engine.model.Rival;
import java.util.List;

/** The ways in which a sweep changes a forecast. */
final class ForecastChanges {
  private ForecastChanges() {}

  /**
   * More customers in as many more slots, so that each slot stays as busy. With the capacity, this
   * is the κ-scaled system of Manchiraju et al., section 3.1.
   */
  static Forecast stretched(Forecast forecast, double factor) {
    List<Period> periods =
        forecast.periods().stream().map(period -> stretched(period, factor)).toList();
    return forecast.withPeriods(periods).scaled(factor);
  }

  private static Period stretched(Period period, double factor) {
    Integer slots = period.slots();
    return slots == null
        ? period
        : new Period(period.daysBefore(), Math.max(1, Period.slotsFor(slots * factor)));
  }

  /** Customers answer any price as they used to answer {@code factor} times that price. */
  static Forecast priceSensitivity(Forecast forecast, double factor) {
    return forecast.withSegments(
        forecast.segments().stream()
            .map(segment -> segment.withDemand(segment.demand().withPriceSensitivity(factor)))
            .toList());
  }

  static Forecast rivalPrices(Forecast forecast, double factor) {
    return forecast.withRivals(
        forecast.rivals().stream()
            .map(rival -> new Rival(rival.id(), rival.price().times(factor)))
            .toList());
  }
}
