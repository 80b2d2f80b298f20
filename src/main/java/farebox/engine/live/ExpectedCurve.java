package farebox.engine.live;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The booking curve that the forecast foresaw: each plan's expected sales for as long as it was in
 * force, added up. Unlike an {@link ExpectedSales}, it does not start afresh from the real sales.
 *
 * @param evidence what the sales until the last solve say about the forecast's level
 */
public record ExpectedCurve(Curve seats, Evidence evidence) {
  private static final int MAX_PAST_POINTS = 200;

  /** The forecast counts as so many parties of evidence, which trusts it to about a fifth. */
  private static final double PRIOR_PARTIES = 25;

  private static final double LOWEST_LEVEL = 0.25;
  private static final double HIGHEST_LEVEL = 4;

  /**
   * What the level is estimated from.
   *
   * @param ignored the seats that were sold before this forecast came into force
   * @param expected the seats that it expected since, at a level of 1, until the last solve
   * @param atSolve the curve at the last solve
   * @param level the level of the last solve
   */
  public record Evidence(long ignored, double expected, double atSolve, double level) {}

  public static ExpectedCurve startingWith(ExpectedSales outlook, double level, long sold) {
    Curve none = new Curve(new double[0], new double[0]);
    double start = outlook.tickets().first();
    return new ExpectedCurve(
        joined(none, start, outlook.tickets()), new Evidence(sold, 0, start, level));
  }

  /** The curve with a new plan's outlook in place of the old one's future. */
  public ExpectedCurve continuedBy(ExpectedSales outlook, double level) {
    double now = outlook.tickets().daysLeft()[0];
    double soFar = seats.at(now);
    return new ExpectedCurve(
        joined(seats, soFar, outlook.tickets()),
        new Evidence(evidence.ignored(), expectedAtForecast(now), soFar, level));
  }

  /** The same, for a new forecast: earlier sales say nothing of its level. */
  public ExpectedCurve judgedAfresh(long sold) {
    return new ExpectedCurve(seats, new Evidence(sold, 0, evidence.atSolve(), evidence.level()));
  }

  /**
   * The level that the sales so far suggest: the mean of a gamma posterior whose prior has mean 1.
   */
  public double level(long sold, double daysLeft, SalesVariance spread) {
    double prior = PRIOR_PARTIES * spread.party();
    double level =
        (Math.max(0, sold - evidence.ignored()) + prior) / (expectedAtForecast(daysLeft) + prior);
    return Math.max(LOWEST_LEVEL, Math.min(HIGHEST_LEVEL, level));
  }

  /** The standard deviations by which sales are ahead. Those before the curve began are certain. */
  public double pace(long sold, double daysLeft, SalesVariance spread) {
    return spread.deviation(sold - seats.first(), seats.at(daysLeft) - seats.first());
  }

  private double expectedAtForecast(double daysLeft) {
    return evidence.expected() + (seats.at(daysLeft) - evidence.atSolve()) / evidence.level();
  }

  private static Curve joined(Curve past, double soFar, Curve future) {
    long earlier =
        Arrays.stream(past.daysLeft()).filter(days -> days > future.daysLeft()[0]).count();
    int stride = earlier > MAX_PAST_POINTS ? 2 : 1;
    int[] kept = IntStream.range(0, (int) earlier).filter(at -> at % stride == 0).toArray();
    return new Curve(
        DoubleStream.concat(
                Arrays.stream(kept).mapToDouble(at -> past.daysLeft()[at]),
                Arrays.stream(future.daysLeft()))
            .toArray(),
        DoubleStream.concat(
                Arrays.stream(kept).mapToDouble(at -> past.counts()[at]),
                Arrays.stream(future.counts()).map(count -> soFar + count - future.first()))
            .toArray());
  }
}
