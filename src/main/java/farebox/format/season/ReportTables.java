package farebox.format.season;

import farebox.engine.report.LineReport;
import farebox.engine.report.ReportRow;
import farebox.format.table.Table;
import farebox.format.table.TableBuilder;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line's report as tables. */
public final class ReportTables {

  private ReportTables() {}

  public static List<Table> of(LineReport report) {
    return List.of(
        rows(
            "Services",
            "Service",
            Stream.concat(report.services().stream(), Stream.of(report.total())).toList()),
        rows("Weeks", "Dates", report.weeks()),
        rows("Weeks ahead", "Dates", report.weeksAhead()),
        Table.of("Forecast error", report.errors())
            .number("Days ahead", LineReport.ForecastError::daysAhead)
            .number("Departures", LineReport.ForecastError::departures)
            .number("Error", LineReport.ForecastError::error)
            .number("Bias", LineReport.ForecastError::bias)
            .build());
  }

  private static Table rows(String title, String heading, List<ReportRow> rows) {
    TableBuilder<ReportRow> table =
        Table.of(title, rows)
            .text(heading, ReportRow::name)
            .number("Departures", ReportRow::departures)
            .number("Revenue", row -> row.sold().revenue())
            .number("Passengers", row -> row.sold().passengers())
            .number("Expected revenue", row -> row.expected().revenue())
            .number("Expected passengers", row -> row.expected().passengers())
            .number("Load", ReportRow::load)
            .number("Yield", ReportRow::yield)
            .number("Congestion", ReportRow::congestion);
    compare(table, "forecast", ReportRow::forecast);
    compare(table, "last year", ReportRow::lastYear);
    return table
        .number("Budget", ReportRow::budget)
        .number("Revenue against budget", ReportRow::budgetChange)
        .build();
  }

  private static void compare(
      TableBuilder<ReportRow> table,
      String other,
      Function<ReportRow, ReportRow.@Nullable Comparison> of) {
    Function<ReportRow, Optional<ReportRow.Comparison>> any =
        row -> Optional.ofNullable(of.apply(row));
    table
        .number(
            "Revenue, " + other,
            row -> any.apply(row).map(found -> found.other().revenue()).orElse(null))
        .number(
            "Passengers, " + other,
            row -> any.apply(row).map(found -> found.other().passengers()).orElse(null))
        .number(
            "Revenue against " + other,
            row -> any.apply(row).map(ReportRow.Comparison::revenueChange).orElse(null))
        .number(
            "Passengers against " + other,
            row -> any.apply(row).map(ReportRow.Comparison::passengerChange).orElse(null));
  }
}
