package farebox.cli;

import farebox.engine.forecast.EstimateSettings;
import farebox.engine.forecast.FitReport;
import farebox.engine.forecast.HistoryEstimator;
import farebox.engine.model.Scenario;
import farebox.engine.text.NumberText;
import farebox.format.forecast.EstimateRequest;
import farebox.format.forecast.HistoryFile;
import farebox.format.forecast.SeasonRequest;
import farebox.format.table.Table;
import farebox.format.table.TableFiles;
import farebox.format.table.Tables;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "history",
    description = "Make a forecast for a scenario's network from a booking history.")
final class EstimateHistoryCommand implements Runnable {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..2",
      description =
          "The bookings and the offers: a workbook, a zip, a folder, or one or two CSV files.")
  List<Path> files;

  @Option(
      names = "--scenario",
      required = true,
      paramLabel = "FILE",
      description = "The scenario whose network was on sale.")
  Path scenario;

  @Option(
      names = "--market-share",
      paramLabel = "PERCENT",
      description =
          "Fit a logit for each market, in which this share of customers bought. Default: a willingness to pay for each product.")
  String marketShare = "";

  @Option(
      names = "--periods",
      paramLabel = "DAYS",
      description =
          "The days before departure on which periods start, such as 90,21,7. Default: the scenario's.")
  String periods = "";

  @Option(names = "--elasticity", paramLabel = "E", description = ModelOptions.ELASTICITY)
  String elasticity = "";

  @Option(names = "--name", description = "The name of the new scenario.")
  String name = "";

  @Mixin ScenarioOutput output;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    EstimateSettings settings =
        new EstimateRequest(name, marketShare, periods)
            .settings()
            .withElasticities(SeasonRequest.elasticities(elasticity));
    Scenario base = terminal.scenario(scenario);
    List<Tables> tables =
        files.stream().map(file -> Terminal.reading(file, () -> TableFiles.read(file))).toList();
    HistoryFile history =
        Terminal.reading(files.get(0), () -> HistoryFile.read(tables, base.network()));
    terminal.warn(history.warnings());
    HistoryEstimator.Result result =
        terminal.work(
            (workers, progress) ->
                new HistoryEstimator(base, history.history(), settings).estimate(progress));
    output.write(result.scenario());
    terminal.answer(result.report(), out -> print(out, result));
  }

  private void print(PrintWriter out, HistoryEstimator.Result result) {
    FitReport report = result.report();
    out.println("Wrote " + output.file + ". " + result.scenario().description());
    FitReport.HeldOut heldOut = report.heldOut();
    if (heldOut != null) {
      out.printf(
          "%s sold %s seats, and %s were predicted. By product and period the error is %s; chance alone gives %s.%n",
          NumberText.count(heldOut.departures(), "held-out departure"),
          NumberText.whole(heldOut.sold()),
          NumberText.whole(heldOut.predicted()),
          NumberText.finePercent(heldOut.error()),
          NumberText.finePercent(heldOut.chanceError()));
    }
    TextTable.print(
        out,
        Table.of("Products", report.products())
            .text("Product", FitReport.ProductFit::product)
            .number("Sold", FitReport.ProductFit::sold)
            .number("Fitted", FitReport.ProductFit::fitted)
            .number("Share on sale", FitReport.ProductFit::shareOnSale)
            .number("Early elasticity", FitReport.ProductFit::earlyElasticity)
            .number("Late elasticity", FitReport.ProductFit::lateElasticity)
            .build());
    report
        .notes()
        .forEach(
            note -> out.println(System.lineSeparator() + TextTable.printable(note.toString())));
  }
}
