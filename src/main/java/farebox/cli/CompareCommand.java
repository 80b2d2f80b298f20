package farebox.cli;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Policy;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.RunRequest;
import farebox.engine.run.RunResult;
import farebox.engine.run.Runner;
import farebox.format.file.FileBytes;
import farebox.format.run.ResultTables;
import farebox.format.run.RunRequestJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Simulate policies on the same customers, and say which earns most.")
final class CompareCommand implements Runnable {

  @Parameters(paramLabel = "FILE", description = "The scenario.")
  Path file;

  @CommandLine.Option(
      names = "--policies",
      split = ",",
      paramLabel = "ID",
      description = "The policies. Default: the suggested ones that apply.")
  List<String> ids = new ArrayList<>();

  @CommandLine.Option(
      names = "--replications",
      paramLabel = "N",
      description = "Sales horizons to simulate. Default: " + RunRequest.DEFAULT_REPLICATIONS + ".")
  @Nullable Integer replications;

  @CommandLine.Option(
      names = "--seed",
      paramLabel = "S",
      description =
          "The same seed gives the same figures. Default: " + RunRequest.DEFAULT_SEED + ".")
  @Nullable Long seed;

  @CommandLine.Option(
      names = "--run",
      paramLabel = "RUN.json",
      description =
          "The body of POST /runs, with settings and conditions. The options above override it.")
  @Nullable Path runFile;

  @Mixin TableOutput output;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    output.check(terminal);
    CompiledScenario scenario = CompiledScenario.of(terminal.scenario(file));
    RunRequest request = request(scenario);
    Runner runner =
        Terminal.reading(
            Objects.requireNonNullElse(runFile, file), () -> new Runner(scenario, request));
    RunResult runResult = terminal.work(runner::run);
    output.answer(
        terminal,
        runResult,
        () -> ResultTables.of(runResult),
        out -> RunText.print(out, runResult));
  }

  private RunRequest request(CompiledScenario scenario) {
    Path path = runFile;
    RunRequest base =
        path == null
            ? RunRequest.of(
                ids.isEmpty() ? suggested(scenario) : List.of(),
                RunRequest.DEFAULT_REPLICATIONS,
                RunRequest.DEFAULT_SEED)
            : Terminal.reading(path, () -> RunRequestJson.read(FileBytes.read(path)).request());
    return new RunRequest(
        ids.isEmpty()
            ? base.policies()
            : ids.stream().map(String::strip).map(PolicyChoice::of).toList(),
        Objects.requireNonNullElse(replications, base.replications()),
        Objects.requireNonNullElse(seed, base.seed()),
        base.conditions());
  }

  private static List<String> suggested(CompiledScenario scenario) {
    return Catalogue.policies().stream()
        .filter(policy -> Catalogue.isSuggested(policy) || policy.id().equals(Catalogue.BASELINE))
        .filter(policy -> policy.obstacle(scenario).isEmpty())
        .map(Policy::id)
        .toList();
  }
}
