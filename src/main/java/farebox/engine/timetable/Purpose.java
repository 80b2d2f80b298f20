package farebox.engine.timetable;

import farebox.engine.model.Period;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Why people travel, such as business, and how they weigh an itinerary's attributes.
 *
 * @param cabins the utility of each cabin, by its folded name; 0 where it is not listed
 * @param trainTypes the same for train types, which count by their share of the time on board
 */
public record Purpose(
    String name,
    Map<Attribute, Double> coefficients,
    Map<String, Double> cabins,
    Map<String, Double> trainTypes) {
  /** A row of the table of coefficients. */
  public enum Attribute {
    /** The purpose's weight among a market's customers. */
    SHARE("share", 1),
    /** How many days ahead its customers come, on average. */
    DAYS_AHEAD("days ahead", 14),
    CONSTANT("constant", 0),
    PRICE("price", 0),
    TRAVEL_TIME("travel time", 0),
    /** The minutes beyond the market's fastest itinerary. */
    EXTRA_TIME("extra time", 0),
    WAITING_TIME("waiting time", 0),
    CHANGES("changes", 0),
    DISTANCE("distance", 0),
    /** The minutes by which the departure misses the preferred hour: the schedule delay. */
    TIME_FROM_WISH("time from wish", 0);

    private final String title;
    private final double byDefault;

    Attribute(String title, double byDefault) {
      this.title = title;
      this.byDefault = byDefault;
    }

    public String title() {
      return title;
    }
  }

  public double of(Attribute attribute) {
    return coefficients.getOrDefault(attribute, attribute.byDefault);
  }

  /** The share of its customers who come in each period, their days ahead being exponential. */
  double[] bookingCurve(List<Period> periods) {
    double mean = of(Attribute.DAYS_AHEAD);
    double withinHorizon = -Math.expm1(-periods.get(0).daysBefore() / mean);
    return IntStream.range(0, periods.size())
        .mapToDouble(
            at -> {
              double end = at + 1 < periods.size() ? periods.get(at + 1).daysBefore() : 0;
              return (Math.exp(-end / mean) - Math.exp(-periods.get(at).daysBefore() / mean))
                  / withinHorizon;
            })
        .toArray();
  }
}
