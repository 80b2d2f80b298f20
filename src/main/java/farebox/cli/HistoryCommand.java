package farebox.cli;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.forecast.BookingHistory;
import farebox.engine.forecast.HistoryRecorder;
import farebox.engine.policy.Plan;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.RunRequest;
import farebox.engine.run.SolvedPolicy;
import farebox.engine.simulation.Conditions;
import farebox.engine.text.NumberText;
import farebox.format.forecast.HistoryFile;
import farebox.format.table.Table;
import farebox.format.table.TableFiles;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "history",
    description =
        "Simulate departures under a policy, and save their sales as a synthetic booking history.")
final class HistoryCommand implements Runnable {
  record Answer(String out, int departures, int bookings, int offers) {}

  @Parameters(paramLabel = "FILE", description = "The scenario.")
  Path file;

  @Option(
      names = "--policy",
      paramLabel = "ID",
      description = "The policy that sells. Default: ${DEFAULT-VALUE}.")
  String policy = Catalogue.AUTO;

  @Option(names = "--departures", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int departures = HistoryRecorder.USUAL_DEPARTURES;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description =
          "The same customers come as in a comparison with this seed. Default: ${DEFAULT-VALUE}.")
  long seed = RunRequest.DEFAULT_SEED;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "F",
      description = "Where to write it: .csv, .xlsx, .zip or a folder.")
  Path out;

  @Mixin SettingOptions settings;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    CompiledScenario scenario = CompiledScenario.of(terminal.scenario(file));
    BookingHistory history =
        terminal.work(
            (workers, progress) -> {
              Plan plan =
                  SolvedPolicy.solve(
                          scenario,
                          new PolicyChoice(policy, policy, settings.settings()),
                          workers,
                          progress.part(0, 0.3))
                      .plan();
              return HistoryRecorder.simulate(
                  scenario,
                  plan,
                  Conditions.AS_FORECAST,
                  seed,
                  departures,
                  workers,
                  progress.part(0.3, 1));
            });
    List<Table> tables = HistoryFile.tables(history, scenario.source().network());
    TableFiles.write(out, tables);
    var answer =
        new Answer(
            out.toString(),
            departures,
            tables.get(0).rows().size() - 1,
            tables.get(1).rows().size() - 1);
    terminal.answer(
        answer,
        text ->
            text.println(
                "Wrote "
                    + out
                    + ", a synthetic history: "
                    + String.join(
                        ", ",
                        NumberText.count(departures, "departure"),
                        NumberText.count(answer.bookings(), "booking"),
                        NumberText.count(answer.offers(), "offer"))
                    + "."));
  }
}
