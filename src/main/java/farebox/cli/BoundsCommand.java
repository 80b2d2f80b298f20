package farebox.cli;

import farebox.engine.bound.Bound;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.Settings;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.engine.numeric.SolveFailedException;
import farebox.engine.run.BoundResults;
import farebox.format.table.Table;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "bounds",
    description = "Work out ceilings on the profit that any policy can expect.")
final class BoundsCommand implements Runnable {

  @Parameters(paramLabel = "FILE", description = "The scenario.")
  Path file;

  @CommandLine.Option(
      names = "--bounds",
      split = ",",
      paramLabel = "ID",
      description = "The bounds. Default: all that apply.")
  List<String> ids = new ArrayList<>();

  @Mixin SettingOptions options;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    CompiledScenario scenario = CompiledScenario.of(terminal.scenario(file));
    List<Bound> bounds = Terminal.reading(file, () -> chosen(scenario));
    BoundResults answer =
        terminal.work(
            (workers, progress) ->
                BoundResults.compute(
                    bounds,
                    bound -> settingsFor(bound, bounds),
                    Problem.fromStart(scenario).using(workers, progress)));
    terminal.answer(answer, out -> print(out, scenario.source(), answer));
    if (!answer.warnings().isEmpty()) {
      throw new SolveFailedException(String.join(" ", answer.warnings()));
    }
  }

  private List<Bound> chosen(CompiledScenario scenario) {
    List<Bound> bounds =
        ids.isEmpty()
            ? Catalogue.bounds().stream()
                .filter(bound -> bound.obstacle(scenario).isEmpty())
                .toList()
            : ids.stream()
                .map(
                    id ->
                        Catalogue.requireBound(id.strip(), Settings.DEFAULTS, scenario, "--bounds"))
                .distinct()
                .toList();
    List<Fault> faults = new ArrayList<>();
    for (Bound bound : bounds) {
      faults.addAll(settingsFor(bound, bounds).faults(bound.description(), "--set " + bound.id()));
    }
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    return bounds;
  }

  /** The settings that are this bound's, and those that are nobody's, so that they are refused. */
  private Settings settingsFor(Bound bound, List<Bound> all) {
    return new Settings(
        options.settings().entries().stream()
            .filter(
                entry ->
                    declares(bound, entry)
                        || all.stream().noneMatch(other -> declares(other, entry)))
            .toList());
  }

  private static boolean declares(Bound bound, Settings.Entry entry) {
    return bound.description().settings().stream()
        .anyMatch(setting -> setting.name().equals(entry.name()));
  }

  private static void print(PrintWriter out, Scenario scenario, BoundResults answer) {
    String what =
        answer.bounds().isEmpty() && answer.warnings().isEmpty()
            ? "no bound applies"
            : "bounds on the expected profit, in " + scenario.currency();
    out.println(TextTable.printable(scenario.name()) + ": " + what + ".");
    TextTable.print(
        out,
        Table.of("Bounds", answer.bounds())
            .text("Bound", BoundResults.Result::id)
            .number("Value", BoundResults.Result::value)
            .number("Seconds", BoundResults.Result::seconds)
            .text("Note", figure -> figure.valid() ? "" : "no true bound for this scenario")
            .build());
  }
}
