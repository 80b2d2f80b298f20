package farebox.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.engine.text.NumberText;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.ScenarioFiles;
import farebox.format.file.FileBytes;
import farebox.format.run.ResultsJson;
import farebox.format.scenario.ScenarioFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The options that all commands on files share, and where their output goes. */
final class Terminal {

  private static final int MAX_THREADS = 1024;
  private static final int WARNINGS_SHOWN = 3;
  private static final int OTHER_WARNINGS_SHOWN = 20;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @CommandLine.Option(names = "--json", description = "Print one JSON object and nothing else.")
  boolean json;

  @CommandLine.Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use. Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  PrintWriter out() {
    return command.commandLine().getOut();
  }

  /** Prints the answer as JSON if that was asked for, and otherwise lets {@code text} print it. */
  void answer(Record answer, Consumer<PrintWriter> text) {
    if (json) {
      out().println(new String(ResultsJson.write(answer), UTF_8));
    } else {
      text.accept(out());
    }
  }

  /** Does long work on the threads asked for, with a progress bar if someone is watching. */
  <T> T work(BiFunction<Workers, Progress, T> work) {
    try (Workers workers = new Workers(checkedThreads(threads, 1));
        ProgressBar bar = new ProgressBar(command.commandLine().getErr())) {
      return work.apply(workers, ProgressBar.isWatched() ? bar : Progress.NONE);
    }
  }

  static int checkedThreads(int threads, int fewest) {
    if (threads < fewest || threads > MAX_THREADS) {
      throw new InvalidInputException(
          "--threads",
          threads + " is out of range.",
          "Give " + fewest + " to " + MAX_THREADS + ".");
    }
    return threads;
  }

  /** Reads a scenario, and prints its first warnings. */
  Scenario scenario(Path path) {
    return scenario(path, WARNINGS_SHOWN);
  }

  Scenario scenario(Path path, int warningsShown) {
    ScenarioFile file = reading(path, () -> ScenarioFiles.read(path));
    warn(
        file.warnings().stream().map(one -> within(path, one)).toList(),
        warningsShown,
        ": see farebox check.");
    return file.scenario();
  }

  /** Prints the first warnings about other input, and counts the rest. */
  void warn(List<Fault> warnings) {
    warn(warnings, OTHER_WARNINGS_SHOWN, ".");
  }

  private void warn(List<Fault> warnings, int shown, String ending) {
    PrintWriter err = command.commandLine().getErr();
    warnings.stream()
        .limit(shown)
        .forEach(one -> err.println(TextTable.printable("Warning: " + one)));
    if (warnings.size() > shown) {
      err.println("… and " + NumberText.count(warnings.size() - shown, "more warning") + ending);
    }
  }

  /** Names the file in every fault that {@code reader} finds. */
  static <T> T reading(Path path, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InvalidInputException invalid) {
      throw new InvalidInputException(
          invalid.faults().stream().map(fault -> within(path, fault)).toList());
    }
  }

  private static Fault within(Path path, Fault fault) {
    String detail = fault.place().equals(FileBytes.WHOLE_FILE) ? "" : ": " + fault.place();
    return new Fault(path + detail, fault.cause(), fault.remedy());
  }
}
