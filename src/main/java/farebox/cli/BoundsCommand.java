package farebox.cli;

import farebox.engine.bound.Bound;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.Settings;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.engine.work.Progress;
import farebox.engine.work.Stopwatch;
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

  record Answer(List<Figure> bounds) {}

  record Figure(String id, double value, boolean valid, double seconds) {}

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
    Answer answer =
        terminal.work(
            (workers, progress) ->
                compute(bounds, Problem.fromStart(scenario).using(workers, progress)));
    terminal.answer(answer, out -> print(out, scenario.source(), answer));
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

  private Answer compute(List<Bound> bounds, Problem problem) {
    List<Figure> figures = new ArrayList<>();
    for (Bound bound : bounds) {
      double share = 1.0 / bounds.size();
      Progress part = problem.progress().part(figures.size() * share, (figures.size() + 1) * share);
      Stopwatch watch = new Stopwatch();
      Bound.Value found =
          bound.compute(problem.with(settingsFor(bound, bounds)).using(problem.workers(), part));
      figures.add(new Figure(bound.id(), found.value(), found.valid(), watch.seconds()));
    }
    return new Answer(figures);
  }

  private static void print(PrintWriter out, Scenario scenario, Answer answer) {
    String what =
        answer.bounds().isEmpty()
            ? "no bound applies"
            : "bounds on the expected profit, in " + scenario.currency();
    out.println(TextTable.printable(scenario.name()) + ": " + what + ".");
    TextTable.print(
        out,
        Table.of("Bounds", answer.bounds())
            .text("Bound", Figure::id)
            .number("Value", Figure::value)
            .number("Seconds", Figure::seconds)
            .text("Note", figure -> figure.valid() ? "" : "no true bound for this scenario")
            .build());
  }
}
