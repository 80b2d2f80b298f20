package farebox.engine.live;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The expected booking curve: the sum of each plan's expected sales over the time it was in force.
 * Unlike {@link ExpectedSales}, it does not restart from the real sales at each solve.
 *
 * @param evidence what the sales until the last solve say about the forecast's level
 */
public record ExpectedCurve(Curve seats, Evidence evidence) {
  private static final int MAX_PAST_POINTS = 200;

  /** The shape of the level's gamma prior, whose coefficient of variation is thus 20%. */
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

  public static ExpectedCurve startingWith(ExpectedSales expected, double level, long sold) {
    Curve none = new Curve(new double[0], new double[0]);
    double start = expected.tickets().first();
    return new ExpectedCurve(
        joined(none, start, expected.tickets()), new Evidence(sold, 0, start, level));
  }

  /**
   * The curve of a departure that is taken over while on sale. Its sales are judged against those
   * that were expected since the opening, but only later ones are evidence of the level.
   */
  public static ExpectedCurve takingOver(
      Curve sinceOpening, ExpectedSales expected, double level, long sold) {
    double soFar = sinceOpening.at(expected.tickets().daysLeft()[0]);
    return new ExpectedCurve(
        joined(sinceOpening, soFar, expected.tickets()), new Evidence(sold, 0, soFar, level));
  }

  /** Replaces the future part of the curve with a new plan's expected sales. */
  public ExpectedCurve continuedBy(ExpectedSales expected, double level) {
    double now = expected.tickets().daysLeft()[0];
    double soFar = seats.at(now);
    return new ExpectedCurve(
        joined(seats, soFar, expected.tickets()),
        new Evidence(evidence.ignored(), expectedAtForecast(now), soFar, level));
  }

  /** Drops the evidence, since earlier sales say nothing about the level of a new forecast. */
  public ExpectedCurve withoutEvidence(long sold) {
    return new ExpectedCurve(seats, new Evidence(sold, 0, evidence.atSolve(), evidence.level()));
  }

  /**
   * The level that the sales so far suggest: the mean of a gamma posterior whose prior has mean 1.
   */
  public double level(long sold, double daysLeft, SalesVariance variance) {
    double prior = PRIOR_PARTIES * variance.party();
    double level =
        (Math.max(0, sold - evidence.ignored()) + prior) / (expectedAtForecast(daysLeft) + prior);
    return Math.max(LOWEST_LEVEL, Math.min(HIGHEST_LEVEL, level));
  }

  /** The standard deviations by which sales are ahead. Sales before the curve are left out. */
  public double pace(long sold, double daysLeft, SalesVariance variance) {
    return variance.deviation(sold - seats.first(), seats.at(daysLeft) - seats.first());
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
