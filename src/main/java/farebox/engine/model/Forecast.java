package farebox.engine.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Who comes to buy, and when.
 *
 * @param periods earliest first
 * @param groupShares the share of customers who come in parties of 1, 2, 3 and so on
 * @param levelSpread how unsure the forecast is: the standard deviation of a gamma factor, with
 *     mean 1, on all of a departure's demand
 */
public record Forecast(
    List<Period> periods,
    List<Double> groupShares,
    List<Segment> segments,
    double levelSpread,
    List<Rival> rivals,
    Cancellations cancellations,
    NoShows noShows) {

  /** The group shares of a forecast in which everyone travels alone. */
  public static final List<Double> SINGLES = List.of(1.0);

  public Forecast {
    periods = List.copyOf(periods);
    groupShares = List.copyOf(groupShares);
    segments = List.copyOf(segments);
    rivals = List.copyOf(rivals);
  }

  /** A forecast without rivals, in which everyone who books travels. */
  public Forecast(
      List<Period> periods, List<Double> groupShares, List<Segment> segments, double levelSpread) {
    this(periods, groupShares, segments, levelSpread, List.of(), Cancellations.NONE, NoShows.NONE);
  }

  /** A forecast whose level is certain. */
  public Forecast(List<Period> periods, List<Double> groupShares, List<Segment> segments) {
    this(periods, groupShares, segments, 0);
  }

  public Forecast withLevelSpread(double spread) {
    return new Forecast(periods, groupShares, segments, spread, rivals, cancellations, noShows);
  }

  public Forecast withSegments(List<Segment> others) {
    return new Forecast(periods, groupShares, others, levelSpread, rivals, cancellations, noShows);
  }

  public Forecast withPeriods(List<Period> others) {
    return new Forecast(others, groupShares, segments, levelSpread, rivals, cancellations, noShows);
  }

  public Forecast withRivals(List<Rival> others) {
    return new Forecast(
        periods, groupShares, segments, levelSpread, others, cancellations, noShows);
  }

  public Forecast withCancellations(Cancellations others) {
    return new Forecast(periods, groupShares, segments, levelSpread, rivals, others, noShows);
  }

  public Forecast withNoShows(NoShows others) {
    return new Forecast(periods, groupShares, segments, levelSpread, rivals, cancellations, others);
  }

  /**
   * The same forecast with {@code factor} times the customers, and more slots where they need them.
   */
  public Forecast scaled(double factor) {
    List<Segment> scaled = segments.stream().map(segment -> segment.scaled(factor)).toList();
    List<Period> roomy =
        IntStream.range(0, periods.size())
            .mapToObj(
                at ->
                    periods
                        .get(at)
                        .holding(
                            scaled.stream()
                                .mapToDouble(segment -> segment.arrivals().get(at))
                                .sum()))
            .toList();
    return withPeriods(roomy).withSegments(scaled);
  }
}
