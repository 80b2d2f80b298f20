package farebox.engine.experiment;

import farebox.engine.history.SalesHistory;
import farebox.engine.model.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * How much a line's revenue varies by chance, and so how long a price test must run to find a gain
 * four times in five, at the 5 % level. Weeks are those of travel dates, and may start on any date.
 *
 * @param deviation the standard error of the gain, if it were measured on one pair of dates
 * @param daysAWeek the weekdays on which something runs
 */
public record Noise(double deviation, int daysAWeek) {
  /** No test is planned for longer than ten years. */
  public static final int MAX_WEEKS = 521;

  private static final int ASSIGNMENTS = 20;
  private static final double POWER = 0.8;

  /**
   * From the last year of some services' sales. It knows no forecast, so it errs on the long side
   * where events move demand. Empty without some three weeks of sales that have prices.
   */
  public static Optional<Noise> of(SalesHistory history, Predicate<String> isTested) {
    return of(PastOutcomes.of(history, isTested));
  }

  /** From past departures that were all priced in one way. */
  public static Optional<Noise> of(List<DepartureRevenue> past) {
    List<List<Pair>> clusters = Pair.clusters(past);
    long daysAWeek =
        clusters.stream()
            .map(pairs -> pairs.get(0).first().date().getDayOfWeek())
            .distinct()
            .count();
    return Comparison.underEach(
            clusters, LongStream.range(0, ASSIGNMENTS).mapToObj(Assignment::new))
        .mapToDouble(comparison -> comparison.variance() * comparison.clusters())
        .average()
        .stream()
        .mapToObj(variance -> new Noise(Math.sqrt(variance), (int) daysAWeek))
        .findFirst();
  }

  /**
   * The weeks that a gain needs, such as 0.03 for 3 %; empty if that is over {@link #MAX_WEEKS}.
   *
   * @throws InvalidInputException unless the gain is above 0
   */
  public OptionalInt weeksFor(double gain) {
    if (!(gain > 0)) {
      throw new InvalidInputException(
          "gain", "The gain to look for must be above 0.", "Give one such as 3%.");
    }
    return IntStream.iterate(3, weeks -> weeks <= MAX_WEEKS, weeks -> weeks + 2)
        .filter(weeks -> gainFoundIn(weeks).stream().anyMatch(found -> found <= gain))
        .findFirst();
  }

  /** The smallest gain that so many weeks find; empty if they are too few for any result. */
  public OptionalDouble gainFoundIn(int weeks) {
    // A test that starts in the middle of a fortnight has up to a week without partners.
    int clusters = (weeks - 1) / 2 * daysAWeek;
    if (clusters < Comparison.MIN_CLUSTERS) {
      return OptionalDouble.empty();
    }
    double errors = Comparison.quantile(0.975, clusters) + Comparison.quantile(POWER, clusters);
    return OptionalDouble.of(Math.expm1(errors * deviation / Math.sqrt(clusters)));
  }
}
