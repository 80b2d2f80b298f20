package farebox.cli;

import farebox.engine.forecast.ForecastRow;
import farebox.engine.forecast.SeasonModel;
import farebox.engine.forecast.SeasonReport;
import farebox.engine.forecast.SeasonSettings;
import farebox.engine.forecast.pickup.BacktestResult;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Validation;
import farebox.engine.validation.Wording;
import farebox.format.ScenarioFiles;
import farebox.format.file.FileBytes;
import farebox.format.forecast.SeasonRequest;
import farebox.format.forecast.SeasonTables;
import farebox.format.run.ResultsJson;
import farebox.format.sales.SalesExport;
import farebox.format.table.Csv;
import farebox.format.table.Table;
import farebox.format.table.TableFiles;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(name = "forecast", description = "Forecast the seats of each date from a sales export.")
final class ForecastCommand implements Runnable {
  private static final int MAX_DAYS = 730;

  record Answer(List<ForecastRow> forecast, SeasonReport report) {}

  static final class IsoDate implements ITypeConverter<LocalDate> {
    @Override
    public LocalDate convert(String text) {
      try {
        return LocalDate.parse(text);
      } catch (DateTimeParseException notADate) {
        throw new TypeConversionException(
            Wording.quoted(text) + " is not a date. Write it like 2026-04-03.");
      }
    }
  }

  /** Where to write one date's scenario. */
  static final class DatedScenario {
    @Option(
        names = "--scenario-for",
        required = true,
        paramLabel = "DATE",
        converter = IsoDate.class,
        description = "Also make the scenario of this travel date, such as 2026-04-03.")
    LocalDate date;

    @Option(
        names = "--scenario-out",
        required = true,
        paramLabel = "F",
        description = "Where to write that scenario: .json, .xlsx or .zip.")
    Path file;

    Scenario scenario(SeasonModel season) {
      if (date.isBefore(season.firstDate()) || date.isAfter(season.lastDate())) {
        throw new InvalidInputException(
            "--scenario-for",
            "The sales say nothing of " + date + ".",
            "Give a date from %s to %s.".formatted(season.firstDate(), season.lastDate()));
      }
      if (!season.levelTable(date, date).hasService(date)) {
        throw new InvalidInputException(
            "--scenario-for",
            "No service runs on " + date + ", by the events and the sales.",
            "Give another date.");
      }
      return Validation.require(season.scenario(date));
    }
  }

  @Parameters(
      paramLabel = "SCENARIO",
      arity = "0..1",
      description = "The scenario whose network was on sale. With it, sell-outs are known.")
  @Nullable Path scenario;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "The travel dates to forecast, from that of --as-of. Default: 28.")
  int days = 28;

  @Option(
      names = "--backtest",
      description = "Also replay past mornings, beside the pickup rules and last year's figures.")
  boolean backtest;

  @Option(
      names = "--out",
      paramLabel = "F",
      description = "Save the forecast as .csv, or with what was learnt as .xlsx, .json or .zip.")
  @Nullable Path out;

  @ArgGroup(exclusive = false)
  @Nullable DatedScenario dated;

  @Mixin SalesOptions sales;
  @Mixin ModelOptions model;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    check();
    SeasonRequest request = model.request();
    Scenario base = scenario == null ? null : terminal.scenario(scenario);
    SalesExport export = sales.read(base == null ? null : base.network());
    terminal.warn(export.notes());
    SeasonSettings settings =
        request.settings(export.history()).withRivalFares(model.rivalFares(sales.zone(), terminal));
    Answer answer =
        terminal.work(
            (workers, progress) -> {
              double fitted = backtest ? 0.2 : 0.7;
              double forecast = backtest ? 0.3 : 1;
              var season =
                  SeasonModel.fit(export.history(), base, settings, progress.part(0, fitted));
              if (dated != null) {
                ScenarioFiles.write(dated.file, dated.scenario(season));
              }
              return new Answer(
                  season.forecast(days, progress.part(fitted, forecast)),
                  season.report(backtest, progress.part(forecast, 1)));
            });
    if (out != null) {
      save(out, answer);
    }
    terminal.answer(answer, printer -> print(printer, answer));
  }

  private void check() {
    if (days < 1 || days > MAX_DAYS) {
      throw new InvalidInputException(
          "--days", days + " is out of range.", "Give 1 to " + MAX_DAYS + ".");
    }
    if (scenario == null && (dated != null || !model.marketShare.isBlank())) {
      throw new InvalidInputException(
          dated != null ? "--scenario-for" : "--market-share",
          "It needs a network, and none was given.",
          "Name a scenario of your line, as in: farebox forecast line.json --sales sales.csv");
    }
  }

  private static void save(Path file, Answer answer) {
    if (FileBytes.hasExtension(file, ".csv") || FileBytes.hasExtension(file, ".csv.gz")) {
      FileBytes.replace(file, to -> to.write(Csv.write(SeasonTables.forecast(answer.forecast))));
    } else if (ScenarioFiles.namesJson(file)) {
      FileBytes.replace(file, to -> ResultsJson.write(answer, to));
    } else {
      List<Table> tables = new ArrayList<>(List.of(SeasonTables.forecast(answer.forecast)));
      tables.addAll(SeasonTables.report(answer.report));
      TableFiles.write(file, tables);
    }
  }

  private void print(PrintWriter printer, Answer answer) {
    SeasonReport report = answer.report;
    printer.printf(
        "Learnt from %s on %s, from %s to %s. %s%n",
        NumberText.count(report.summary().seats(), "seat"),
        NumberText.count(report.summary().departures(), "departure"),
        report.summary().firstDate(),
        report.summary().asOf(),
        report.response().stated()
            ? "The response to price is the one stated."
            : NumberText.percent(report.response().fromData())
                + " of the response to price comes from the data, and the rest is assumed.");
    SeasonTables.report(report).forEach(table -> TextTable.print(printer, table));
    if (backtest) {
      printer.println(System.lineSeparator() + verdict(report.backtest()));
    }
    if (out == null) {
      TextTable.print(printer, SeasonTables.forecast(answer.forecast));
    }
    report
        .notes()
        .forEach(
            note -> printer.println(System.lineSeparator() + TextTable.printable(note.toString())));
    if (out != null) {
      printer.printf("%nWrote %s: %s.%n", out, NumberText.count(answer.forecast.size(), "row"));
    }
    if (dated != null) {
      printer.printf("%nWrote %s: the scenario of %s.%n", dated.file, dated.date);
    }
  }

  private static String verdict(@Nullable BacktestResult result) {
    return result == null
        ? "A backtest needs three weeks of sales."
        : "On %s, the forecast had %s of the best rule's error, and its band held %s of outcomes."
            .formatted(
                NumberText.count(result.mornings().size(), "past morning"),
                NumberText.fixed(result.ratioToBestRule(), 2),
                NumberText.percent(result.inBand()));
  }
}
