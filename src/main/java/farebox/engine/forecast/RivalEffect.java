package farebox.engine.forecast;

import farebox.engine.forecast.calendar.Almanac;
import farebox.engine.forecast.exposure.HistoryLog;
import farebox.engine.history.RivalFare;
import farebox.engine.model.Fault;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Validation;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How demand follows the rivals' fares: a departure's level is multiplied by exp(elasticity ×
 * {@link RivalIndex}), if the history shows that clearly.
 *
 * @param index null if no fares were given
 * @param error the elasticity's standard error; infinite where too few weeks tell of it
 */
record RivalEffect(@Nullable RivalIndex index, double elasticity, double error) {

  static final RivalEffect NONE = new RivalEffect(null, 0, Double.POSITIVE_INFINITY);

  private static final double STANDARD_ERRORS = 2;
  private static final double MAX_ELASTICITY = 3;
  private static final int MIN_WEEKS = 8;

  /**
   * The calendar takes up part of a lasting change in fares, so the estimate is made again on what
   * is left.
   */
  private static final int ROUNDS = 3;

  /**
   * A typical variance of a level about its forecast. It only keeps busy departures from counting
   * for too much.
   */
  private static final double LEVEL_VARIANCE = 0.04;

  /** Estimates it, given a way to fit the levels under any almanac. */
  static RivalEffect of(
      List<RivalFare> fares, HistoryLog log, Function<Almanac, DepartureLevels> levels) {
    RivalEffect effect =
        new RivalEffect(new RivalIndex(fares, log), 0, 0)
            .corrected(log, levels.apply(log.almanac()));
    for (int round = 1; round < ROUNDS && effect.isUsed(); round++) {
      effect = effect.corrected(log, levels.apply(effect.appliedTo(log.almanac())));
    }
    return effect;
  }

  /**
   * One step of a quasi-Poisson regression of what the calendar missed. Days near each other err
   * alike, so errors are clustered by week.
   */
  private RivalEffect corrected(HistoryLog log, DepartureLevels levels) {
    RivalIndex rivals = Objects.requireNonNull(index);
    List<String> services = log.assortment().services();
    int days = Math.min(log.span().today(), log.dayCount());
    double[] scores = new double[days / 7 + 1];
    double[] information = new double[scores.length];
    for (int day = 0; day < days; day++) {
      for (int service = 0; service < services.size(); service++) {
        double dearness = rivals.on(day, services.get(service));
        double foreseen = dearness == 0 ? 0 : levels.foreseen(service, day);
        if (foreseen > 0) {
          double weight = dearness / (1 + LEVEL_VARIANCE * foreseen);
          scores[day / 7] += weight * (levels.sold(service, day) - foreseen);
          information[day / 7] += weight * dearness * foreseen;
        }
      }
    }
    double all = Arrays.stream(information).sum();
    if (Arrays.stream(information).filter(week -> week > Validation.TOLERANCE).count()
        < MIN_WEEKS) {
      return new RivalEffect(index, 0, Double.POSITIVE_INFINITY);
    }
    double step = Arrays.stream(scores).sum() / all;
    double squares =
        IntStream.range(0, scores.length)
            .mapToDouble(week -> Math.pow(scores[week] - step * information[week], 2))
            .sum();
    return new RivalEffect(
        index, Math.min(MAX_ELASTICITY, elasticity + step), Math.sqrt(squares) / all);
  }

  boolean isUsed() {
    return elasticity > STANDARD_ERRORS * error;
  }

  double elasticityUsed() {
    return isUsed() ? elasticity : 0;
  }

  Almanac appliedTo(Almanac almanac) {
    RivalIndex rivals = index;
    return rivals == null || !isUsed()
        ? almanac
        : almanac.withFactors((day, service) -> Math.exp(elasticity * rivals.on(day, service)));
  }

  /** What became of the fares; empty if none were given. */
  Optional<Fault> note() {
    if (index == null) {
      return Optional.empty();
    }
    if (index.isEmpty()) {
      return note(
          "No fare was seen in time for a journey that you sell, so none is used.",
          "Name the stops as the sales do, or leave out From and To.");
    }
    if (Double.isInfinite(error)) {
      return note(
          "Their fares varied in fewer than " + MIN_WEEKS + " past weeks, so they are not used.",
          "Keep collecting them.");
    }
    String found =
        "When their fares are 10%% higher, your demand changes by %s%% (±%s)."
            .formatted(
                NumberText.tenths(100 * (Math.pow(1.1, elasticity) - 1)),
                NumberText.tenths(10 * STANDARD_ERRORS * error));
    return isUsed()
        ? note(
            found + " The forecast follows their fares.",
            "Keep them up to date for the dates on sale.")
        : note(
            found + " That is no clear rise, so they are not used.",
            "More weeks of fares may show one.");
  }

  private static Optional<Fault> note(String cause, String remedy) {
    return Optional.of(new Fault("rivals", cause, remedy));
  }
}
