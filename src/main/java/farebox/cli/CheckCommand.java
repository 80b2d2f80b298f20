package farebox.cli;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Fault;
import farebox.engine.model.Scenario;
import farebox.engine.policy.Policy;
import farebox.format.ScenarioFiles;
import farebox.format.scenario.ScenarioFile;
import farebox.format.table.Table;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "List a scenario's faults and warnings, and the policies that apply to it.")
final class CheckCommand implements Runnable {

  private static final int WARNINGS_SHOWN = 20;

  record Answer(
      int legs,
      int products,
      int segments,
      int periods,
      List<String> warnings,
      List<Applicability> policies) {}

  /** Whether a policy applies; if it does not, why. */
  record Applicability(String id, boolean applies, @Nullable String reason) {}

  @Parameters(paramLabel = "FILE", description = "The scenario.")
  Path file;

  @Mixin Terminal terminal;

  @Override
  public void run() {
    ScenarioFile read = Terminal.reading(file, () -> ScenarioFiles.read(file));
    Scenario scenario = read.scenario();
    CompiledScenario indexed = CompiledScenario.of(scenario);
    Answer answer =
        new Answer(
            scenario.network().legs().size(),
            scenario.network().products().size(),
            scenario.forecast().segments().size(),
            scenario.forecast().periods().size(),
            read.warnings().stream().map(Fault::toString).toList(),
            Catalogue.policies().stream().map(policy -> applicability(policy, indexed)).toList());
    terminal.answer(answer, out -> print(out, scenario, answer));
  }

  private static Applicability applicability(Policy policy, CompiledScenario scenario) {
    Optional<String> obstacle = policy.obstacle(scenario);
    return new Applicability(policy.id(), obstacle.isEmpty(), obstacle.orElse(null));
  }

  private static void print(PrintWriter out, Scenario scenario, Answer answer) {
    out.println(
        TextTable.printable(scenario.name())
            + ": "
            + ScenarioOutput.size(scenario)
            + ". No faults.");
    answer.warnings().stream()
        .limit(WARNINGS_SHOWN)
        .forEach(warning -> out.println("Warning: " + warning));
    if (answer.warnings().size() > WARNINGS_SHOWN) {
      out.println("… and more warnings: see --json.");
    }
    TextTable.print(
        out,
        Table.of("Policies", answer.policies())
            .text("Policy", Applicability::id)
            .text("Applies", policy -> policy.applies() ? "yes" : "no")
            .text("Why not", Applicability::reason)
            .build());
  }
}
