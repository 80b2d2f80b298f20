package farebox.engine.forecast;

import static farebox.engine.forecast.SyntheticOperator.date;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.forecast.DepartureLevel.Level;
import farebox.engine.forecast.pickup.BacktestResult;
import farebox.engine.history.Event;
import farebox.engine.history.LocalDays;
import farebox.engine.history.SalesHistory;
import farebox.engine.model.Scenario;
import farebox.engine.validation.Validation;
import farebox.engine.work.Progress;
import farebox.format.run.ResultsJson;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the model learns of dates, and what it forecasts for them. */
class SeasonModelTest {
  private final SyntheticOperator operator = new SyntheticOperator();

  private SeasonModel fit(SalesHistory history) {
    return SeasonModel.fit(history, operator.line(), SeasonSettings.DEFAULTS, Progress.NONE);
  }

  private static int epochDay(int day) {
    return LocalDays.day(date(day));
  }

  private static Event event(String name, int day, double factor) {
    return new Event(name, epochDay(day), epochDay(day), null, factor, false);
  }

  private static double customers(Scenario scenario) {
    return CompiledScenario.of(Validation.require(scenario)).expectedCustomers();
  }

  private static double expected(List<ForecastRow> rows, int day) {
    return rows.stream()
        .filter(row -> row.date().equals(date(day)))
        .mapToDouble(ForecastRow::expected)
        .sum();
  }

  /** The sales of a hundred days, with no event listed yet. */
  private SalesHistory.Builder sales() {
    SalesHistory.Builder history = operator.emptyHistory(100);
    for (int day = 0; day < 100 + SyntheticOperator.HORIZON; day++) {
      operator.sell(day, 0).addTo(history, false);
      operator.sell(day, 1).addTo(history, false);
    }
    return history;
  }

  @Test
  void weekdaysEventsAndTheYearAreRecovered() {
    operator.season = 0.3;
    for (int day = 10; day < 900; day += 37) {
      operator.events.add(event("Fair", day, 1.6));
    }

    SeasonReport report = fit(operator.history(730, true)).report(false, Progress.NONE);

    for (int weekday = 0; weekday < 7; weekday++) {
      assertThat(report.week().get(0).factors().get(weekday))
          .isCloseTo(operator.weekdays[weekday], withinPercentage(10));
    }
    assertThat(report.events())
        .singleElement()
        .satisfies(fair -> assertThat(fair.factor()).isCloseTo(1.6, within(0.15)));
    assertThat(report.year().get(14).factor() / report.year().get(40).factor())
        .as("April over October")
        .isCloseTo(1.3 / 0.7, withinPercentage(15));
    assertThat(ResultsJson.read(ResultsJson.write(report), SeasonReport.class)).isEqualTo(report);
  }

  @Test
  void aDatesScenarioHasItsOwnDemand() {
    SeasonModel model = fit(operator.history(140, true));

    Scenario friday = model.scenario(date(200));

    assertThat(customers(friday) / customers(model.scenario(date(197))))
        .isCloseTo(1.5 / 0.7, withinPercentage(15));
    assertThat(friday.forecast().levelSpread()).isBetween(0.2, 0.35);
    assertThat(model.daysLeft(date(141), 0)).isCloseTo(1 + 7 / 24.0, within(1e-9));
  }

  @Test
  void theBandsHoldAboutFourInFive() {
    int[] inside = new int[3];
    int levels = 0;
    int rows = 0;
    for (operator.seed = 1; operator.seed <= 8; operator.seed++) {
      SeasonModel model = fit(operator.history(150, false));
      double unit = Math.exp(meanLogError(model, 100, 150));
      for (int day = 150; day < 178; day++, levels++) {
        DepartureLevel level = model.levels(date(day)).get(0);
        inside[0] += holds(level.before(), unit * operator.sell(day, 0).level);
        inside[1] += holds(level.after(), unit * operator.sell(day, 0).level);
      }
      List<ForecastRow> forecast = model.forecast(28, Progress.NONE);
      for (int at = 0; at < forecast.size(); at++, rows++) {
        int sold = operator.sell(150 + at / 6, at % 6 / 3).seatsSold(at % 3);
        inside[2] += forecast.get(at).low() <= sold && sold <= forecast.get(at).high() ? 1 : 0;
      }
    }

    assertThat((double) inside[0] / levels).as("levels before their sales").isBetween(0.72, 0.88);
    assertThat((double) inside[1] / levels).as("levels after them").isBetween(0.72, 0.88);
    assertThat((double) inside[2] / rows).as("final seats").isBetween(0.75, 0.87);
  }

  /** The model's level 1 is its mean departure, which is not quite the operator's. */
  private double meanLogError(SeasonModel model, int from, int to) {
    double sum = 0;
    for (int day = from; day < to; day++) {
      sum += Math.log(model.levels(date(day)).get(0).after().mean() / operator.sell(day, 0).level);
    }
    return sum / (to - from);
  }

  private static int holds(Level level, double truth) {
    return Math.abs(Math.log(truth / level.mean())) < 1.2816 * level.spread() ? 1 : 0;
  }

  @Test
  void nothingAfterTheTimeOfKnowingIsUsed() {
    operator.cancelledShare = 0.1;
    SalesHistory known = operator.history(60, true);
    operator.events.add(event("Unlisted boom", 95, 3));
    SalesHistory later = operator.history(100, true);

    SeasonModel then = fit(known);
    SalesHistory cut = later.asOf(known.asOf());
    SeasonModel replayed =
        fit(new SalesHistory(cut.asOf(), cut.items(), cut.sales(), cut.offers(), List.of()));

    assertThat(replayed.forecast(40, Progress.NONE)).isEqualTo(then.forecast(40, Progress.NONE));
    assertThat(replayed.scenario(date(95))).isEqualTo(then.scenario(date(95)));
  }

  @Test
  void theBacktestSeesOnlyWhatEachMorningDidAndBeatsTheRules() {
    operator.cancelledShare = 0.1;

    BacktestResult backtest =
        fit(operator.history(224, false)).report(true, Progress.NONE).backtest();

    assertThat(backtest.mornings()).containsExactly(date(112), date(140), date(168), date(196));
    assertThat(backtest.ratioToBestRule()).isLessThan(1);
    assertThat(backtest.inBand()).isBetween(0.72, 0.88);
    List<ForecastRow> then = fit(operator.history(196, false)).forecast(28, Progress.NONE);
    assertThat(backtest.days().subList(84, 112))
        .allSatisfy(
            day ->
                assertThat(day.expected())
                    .isCloseTo(
                        expected(then, LocalDays.day(day.date()) - epochDay(0)),
                        withinPercentage(1)));
  }

  @Test
  void givenFactorsAreKeptAndAFactorOfZeroIsNoService() {
    operator.seats = 500;
    SeasonModel plain = fit(sales().build());

    SeasonModel model =
        fit(sales().event(event("Final", 140, 2)).event(event("Strike", 141, 0)).build());

    assertThat(customers(model.scenario(date(140))) / customers(plain.scenario(date(140))))
        .isCloseTo(2, within(1e-3));
    assertThat(model.runs(date(141), 0)).isFalse();
    List<ForecastRow> rows = model.forecast(42, Progress.NONE);
    assertThat(expected(rows, 140) / expected(plain.forecast(42, Progress.NONE), 140))
        .isCloseTo(2, within(0.15));
    assertThat(expected(rows, 141)).isZero();
  }

  @Test
  void excludedDaysTeachNothing() {
    Event leftOut = new Event("Flood", epochDay(80), epochDay(99), null, null, true);
    SeasonModel plain = fit(sales().event(leftOut).build());
    operator.events.add(new Event("Flood", epochDay(80), epochDay(99), null, 0.3, false));

    SeasonModel flooded = fit(sales().event(leftOut).build());

    assertThat(customers(flooded.scenario(date(130))))
        .isCloseTo(customers(plain.scenario(date(130))), withinPercentage(2));
  }
}
