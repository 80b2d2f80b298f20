package farebox.engine.forecast.pickup;

import farebox.engine.forecast.exposure.HistoryLog;
import farebox.engine.forecast.exposure.ServiceDays;
import farebox.engine.work.Progress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Fits the forecast afresh on past mornings, and scores it beside the rules of thumb. */
public final class Backtest {
  private static final int MAX_MORNINGS = 8;
  private static final int MAX_WEEKS_AHEAD = 4;
  private static final int MIN_DAYS_SEEN = 14;

  private final HistoryLog log;
  private final ServiceDays serviceDays;
  private final int daysAhead;
  private final List<RuleOfThumb> rules;
  private final List<BacktestResult.Day> days = new ArrayList<>();

  /** By method, Farebox first, and by week ahead. */
  private final double[][] misses;

  private final double[] sold;
  private int outcomes;
  private int inBand;

  private Backtest(HistoryLog log, ServiceDays serviceDays, int weeks, int firstMorning) {
    this.log = log;
    this.serviceDays = serviceDays;
    daysAhead = 7 * weeks;
    rules =
        Arrays.stream(RuleOfThumb.values())
            .filter(rule -> rule.appliesFrom(new Morning(log, firstMorning)))
            .toList();
    misses = new double[rules.size() + 1][weeks];
    sold = new double[weeks];
  }

  /** Empty for a history of under three weeks, or one in which the replayed days sold nothing. */
  public static Optional<BacktestResult> run(
      HistoryLog log, ServiceDays serviceDays, Progress progress) {
    int today = log.span().today();
    int room = today - warmUp(today, Math.max(0, new Morning(log, today).first()));
    int weeks = Math.min(MAX_WEEKS_AHEAD, room / 7);
    if (weeks < 1) {
      return Optional.empty();
    }
    int count = Math.min(MAX_MORNINGS, room / (7 * weeks));
    int[] mornings =
        IntStream.range(0, count).map(at -> today - (count - at) * 7 * weeks).toArray();
    var backtest = new Backtest(log, serviceDays, weeks, mornings[0]);
    for (int at = 0; at < count; at++) {
      backtest.replay(mornings[at], progress.part((double) at / count, (at + 1.0) / count));
    }
    return Arrays.stream(backtest.sold).sum() == 0
        ? Optional.empty()
        : Optional.of(backtest.result(mornings));
  }

  /**
   * The first morning to replay. Where the history allows, last year's figures are known by then.
   */
  private static int warmUp(int today, int start) {
    int yearOn = 56 * 7;
    return today >= yearOn + 56 ? yearOn : start + Math.max(MIN_DAYS_SEEN, (today - start) / 2);
  }

  private void replay(int day, Progress progress) {
    var model = new PickupModel(log, log.almanac(), serviceDays, day, daysAhead - 1, progress);
    List<double[][]> byRule =
        rules.stream().map(rule -> rule.forecast(new Morning(log, day), daysAhead)).toList();
    var now = new Morning(log, log.span().today());
    for (int lead = 0; lead < daysAhead; lead++) {
      List<SeatForecast> forecasts = model.forecast(day + lead);
      double[] truth = RuleOfThumb.meanHeld(now, new int[] {day + lead}, -1);
      for (int product = 0; product < truth.length; product++) {
        if (log.counts(product, day + lead)
            && serviceDays.runs(log.assortment().product(product).service(), day + lead)) {
          score(forecasts.get(product), truth[product], lead / 7);
          for (int rule = 0; rule < rules.size(); rule++) {
            misses[rule + 1][lead / 7] +=
                Math.abs(byRule.get(rule)[lead][product] - truth[product]);
          }
        }
      }
      days.add(
          new BacktestResult.Day(
              date(day + lead),
              forecasts.stream().mapToInt(SeatForecast::booked).sum(),
              forecasts.stream().mapToDouble(SeatForecast::expected).sum(),
              Arrays.stream(truth).sum()));
    }
  }

  private void score(SeatForecast forecast, double truth, int week) {
    misses[0][week] += Math.abs(forecast.expected() - truth);
    sold[week] += truth;
    outcomes++;
    inBand += forecast.low() <= truth && truth <= forecast.high() ? 1 : 0;
  }

  private LocalDate date(int day) {
    return LocalDate.ofEpochDay((long) log.span().firstDay() + day);
  }

  private BacktestResult result(int[] mornings) {
    return new BacktestResult(
        Arrays.stream(mornings).mapToObj(this::date).toList(),
        daysAhead,
        IntStream.range(0, misses.length)
            .mapToObj(at -> method(at == 0 ? "Farebox" : rules.get(at - 1).title, misses[at]))
            .toList(),
        (double) inBand / outcomes,
        days);
  }

  private BacktestResult.Method method(String name, double[] byWeek) {
    return new BacktestResult.Method(
        name,
        Arrays.stream(byWeek).sum() / Arrays.stream(sold).sum(),
        IntStream.range(0, sold.length)
            .mapToObj(week -> byWeek[week] / Math.max(1, sold[week]))
            .toList());
  }
}
