package farebox.engine.forecast;

import static farebox.engine.forecast.SyntheticOperator.date;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.history.Event;
import farebox.engine.history.Item;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.history.Timing;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.engine.model.Scenario;
import farebox.engine.validation.Validation;
import farebox.engine.work.Progress;
import farebox.format.run.ResultsJson;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Exports that are short, coarse, stale or have gaps. */
class UntidyExportTest {
  private final SyntheticOperator operator = new SyntheticOperator();

  private SeasonModel fit(SalesHistory history) {
    return SeasonModel.fit(history, operator.line(), SeasonSettings.DEFAULTS, Progress.NONE);
  }

  private static int epochDay(int day) {
    return LocalDays.day(date(day));
  }

  private SalesHistory.Builder salesOn(int today, IntPredicate runs) {
    SalesHistory.Builder history = operator.emptyHistory(today);
    for (int day = 0; day < today + SyntheticOperator.HORIZON; day++) {
      operator.sell(day, 0).addTo(history, false);
      if (runs.test(day)) {
        operator.sell(day, 1).addTo(history, false);
      }
    }
    return history;
  }

  @Test
  void aServiceThatRestsOnSundaysIsNotTakenForOneThatNobodyWants() {
    SeasonModel model = fit(salesOn(100, day -> day % 7 != 6).build());

    assertThat(model.runs(date(139), 1)).isFalse();
    assertThat(model.runs(date(138), 1)).isTrue();
    assertThat(model.forecast(14, Progress.NONE))
        .filteredOn(row -> row.service().equals("S2"))
        .allMatch(row -> (row.expected() == 0) == (row.date().getDayOfWeek().getValue() == 7));
  }

  @Test
  void aServiceComesBackAfterMonthsOfEngineeringWorks() {
    SalesHistory.Builder history = salesOn(200, day -> day < 120);
    history.event(new Event("Works", epochDay(120), epochDay(234), "S2", 0.0, false));

    SeasonModel model = fit(history.build());

    assertThat(model.runs(date(234), 1)).isFalse();
    assertThat(model.runs(date(235), 1)).isTrue();
    double[] totals = new double[2];
    model.forecast(63, Progress.NONE).stream()
        .filter(row -> row.date().isAfter(date(234)))
        .forEach(row -> totals[row.service().equals("S1") ? 0 : 1] += row.expected());
    assertThat(totals[1]).isCloseTo(totals[0], withinPercentage(15));
  }

  @Test
  void aSmallerVehicleThatSoldOutIsNotTakenForLessDemand() {
    operator.seller = (departure, journey, daysLeft) -> 0;
    operator.seats = 500;
    Scenario line = operator.line();
    double demand = customers(fit(operator.history(100, false)));
    operator.seats = 30;
    Network smaller = operator.line().network();

    SeasonModel model =
        SeasonModel.fit(
            operator.history(100, false),
            line,
            date -> date.isBefore(date(128)) ? smaller : line.network(),
            SeasonSettings.DEFAULTS,
            Progress.NONE);

    assertThat(customers(model)).isCloseTo(demand, withinPercentage(20));
    assertThat(model.forecast(28, Progress.NONE)).allMatch(row -> row.high() <= 30);
  }

  private static double customers(SeasonModel model) {
    return CompiledScenario.of(model.typicalScenario()).expectedCustomers();
  }

  @Test
  void theForecastsOfServicesThatSellASeatADayAddUp() {
    operator.services = 40;
    operator.stops = 2;
    operator.customers = 1.5;
    operator.season = 0;
    operator.daySpread = 0.01;
    double sold = 0;
    for (int departure = 0; departure < 28 * 40; departure++) {
      sold += operator.sell(200 + departure / 40, departure % 40).seatsSold(0);
    }

    assertThat(total(fit(operator.history(200, false)))).isCloseTo(sold, withinPercentage(6));
  }

  @Test
  void aNewServiceIsNotDraggedDownByTheDaysBeforeIt() {
    SeasonModel model = fit(salesOn(200, day -> day >= 170).build());

    List<ForecastRow> rows = model.forecast(28, Progress.NONE);
    double[] totals = new double[2];
    rows.forEach(row -> totals[row.service().equals("S1") ? 0 : 1] += row.expected());
    assertThat(totals[1]).isCloseTo(totals[0], withinPercentage(12));
  }

  @Test
  void anExportThatStartsOnABookingDateDoesNotShrinkTheForecast() {
    SalesHistory whole = operator.history(100, false);
    SalesHistory.Builder cut = operator.emptyHistory(100);
    Sales sales = whole.sales();
    for (int row = 0; row < sales.size(); row++) {
      if (sales.bookedAt(row) >= epochDay(60)) {
        cut.sale(
            sales.item(row),
            sales.travelDay(row),
            sales.bookedAt(row),
            1,
            sales.price(row),
            Sales.NOT_CANCELLED);
      }
    }

    assertThat(total(fit(cut.build()))).isCloseTo(total(fit(whole)), withinPercentage(8));
  }

  private static double total(SeasonModel model) {
    return model.forecast(28, Progress.NONE).stream().mapToDouble(ForecastRow::expected).sum();
  }

  @ParameterizedTest
  @EnumSource(Timing.class)
  void forecastsWithoutANetworkWhateverTheExportSaysOfTimes(Timing timing) {
    SalesHistory whole = operator.history(120, false);
    Sales sales = whole.sales();
    SalesHistory.Builder coarse = SalesHistory.builder(whole.asOf(), timing);
    for (int row = 0; row < sales.size(); row++) {
      Item item = whole.items().get(sales.item(row));
      double booked = timing == Timing.TIME ? sales.bookedAt(row) : Math.floor(sales.bookedAt(row));
      coarse.sale(
          coarse.item(Item.of(item.service(), item.from(), item.to())),
          sales.travelDay(row),
          timing == Timing.NONE ? Double.NaN : booked,
          1,
          sales.price(row),
          Sales.NOT_CANCELLED);
    }

    SeasonModel model =
        SeasonModel.fit(coarse.build(), null, SeasonSettings.DEFAULTS, Progress.NONE);

    assertThat(total(model)).isCloseTo(total(fit(whole)), withinPercentage(8));
    assertThat(model.forecast(28, Progress.NONE)).allMatch(row -> row.booked() <= row.expected());
    assertThat(model.report(true, Progress.NONE).backtest().ratioToBestRule()).isLessThan(1.05);
  }

  @ParameterizedTest
  @EnumSource(Timing.class)
  void everyFigureIsFiniteOnATinyOrOldHistory(Timing timing) {
    for (int[] days : new int[][] {{99}, {0}, {99, 104}, {3, 3, 40, 98, 300}, {-9000, 90, 9000}}) {
      SalesHistory.Builder history = SalesHistory.builder(epochDay(100), timing);
      operator.emptyHistory(0).build().items().forEach(history::item);
      for (int day : days) {
        double booked = timing == Timing.NONE ? Double.NaN : epochDay(Math.min(day - 2, 97));
        history.sale(
            day & 1, epochDay(day), booked, 2, day == 0 ? Double.NaN : 8, Sales.NOT_CANCELLED);
      }

      SeasonModel model = fit(history.build());

      Validation.require(model.scenario(date(105)));
      assertThat(new String(ResultsJson.write(model.report(true, Progress.NONE))))
          .as(Arrays.toString(days))
          .doesNotContain("NaN", "Infinity");
      assertThat(model.forecast(400, Progress.NONE))
          .allMatch(
              row -> 0 <= row.low() && row.low() <= row.expected() && row.expected() <= row.high());
    }
  }

  @Test
  void anExportThatEndsLongAgoSaysSoAndKeepsItsLevel() {
    SalesHistory old = operator.history(100, false);

    SeasonModel model =
        fit(new SalesHistory(epochDay(142), old.items(), old.sales(), old.offers(), List.of()));

    assertThat(model.notes())
        .extracting(Fault::cause)
        .anyMatch(cause -> cause.contains("well before"));
    assertThat(total(model)).isCloseTo(total(fit(old)), withinPercentage(10));
  }

  @Test
  void aHistoryWithoutSalesIsRefused() {
    assertThatThrownBy(() -> fit(operator.emptyHistory(10).build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no sale to learn from");
  }
}
