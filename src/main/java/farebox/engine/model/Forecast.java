package farebox.engine.model;

import java.util.List;

/**
 * Who comes to buy, and when.
 *
 * @param periods earliest first
 * @param groupShares the share of customers who come in parties of 1, 2, 3 and so on
 */
public record Forecast(List<Period> periods, List<Double> groupShares, List<Segment> segments) {

  /** The group shares of a forecast in which everyone travels alone. */
  public static final List<Double> SINGLES = List.of(1.0);

  public Forecast {
    periods = List.copyOf(periods);
    groupShares = List.copyOf(groupShares);
    segments = List.copyOf(segments);
  }

  public Forecast withSegments(List<Segment> others) {
    return new Forecast(periods, groupShares, others);
  }
}
