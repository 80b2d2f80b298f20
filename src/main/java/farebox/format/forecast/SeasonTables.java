package farebox.format.forecast;

import farebox.engine.forecast.ForecastRow;
import farebox.engine.forecast.SeasonReport;
import farebox.engine.forecast.SeasonReport.EventEffect;
import farebox.engine.forecast.SeasonReport.PeriodResponse;
import farebox.engine.forecast.SeasonReport.Week;
import farebox.engine.forecast.pickup.BacktestResult;
import farebox.format.table.Table;
import farebox.format.table.TableBuilder;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A season's forecast, and what its model has learnt, as tables. */
public final class SeasonTables {
  private SeasonTables() {}

  public static Table forecast(List<ForecastRow> rows) {
    return Table.of("Forecast", rows)
        .text("Travel date", row -> row.date().toString())
        .text("Product", ForecastRow::product)
        .text("Service", ForecastRow::service)
        .text("From", ForecastRow::from)
        .text("To", ForecastRow::to)
        .text("Cabin", ForecastRow::cabin)
        .number("Booked", ForecastRow::booked)
        .number("Expected", ForecastRow::expected)
        .number("Low", ForecastRow::low)
        .number("High", ForecastRow::high)
        .build();
  }

  /** The week's pattern, the events, the response to price, and the backtest if there is one. */
  public static List<Table> report(SeasonReport report) {
    List<Table> tables = new ArrayList<>(List.of(week(report), events(report), response(report)));
    if (report.backtest() != null) {
      tables.add(backtest(report.backtest()));
    }
    return tables;
  }

  private static Table week(SeasonReport report) {
    TableBuilder<Week> table = Table.of("Week", report.week()).text("Service", Week::service);
    for (DayOfWeek day : DayOfWeek.values()) {
      table.number(
          day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH),
          week -> week.factors().get(day.getValue() - 1));
    }
    return table.build();
  }

  private static Table events(SeasonReport report) {
    return Table.of("Events", report.events())
        .text("Event", EventEffect::name)
        .text("Service", EventEffect::service)
        .number("Days seen", EventEffect::daysSeen)
        .number("Factor", EventEffect::factor)
        .number("Low", EventEffect::low)
        .number("High", EventEffect::high)
        .build();
  }

  private static Table response(SeasonReport report) {
    return Table.of("Response to price", report.response().periods())
        .number("Days before", PeriodResponse::daysBefore)
        .number("Elasticity", period -> period.elasticity().value())
        .number("Low", period -> period.elasticity().low())
        .number("High", period -> period.elasticity().high())
        .number("Share from data", period -> period.elasticity().fromData())
        .build();
  }

  private static Table backtest(BacktestResult backtest) {
    TableBuilder<BacktestResult.Method> table =
        Table.of("Backtest", backtest.methods())
            .text("Method", BacktestResult.Method::name)
            .number("Error", BacktestResult.Method::error);
    for (int week = 0; week < backtest.daysAhead() / 7; week++) {
      int at = week;
      table.number("Week " + (week + 1), method -> method.errorByWeek().get(at));
    }
    return table.build();
  }
}
