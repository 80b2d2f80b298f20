package farebox.cli;

import farebox.engine.model.Scenario;
import farebox.engine.season.LoadSteps;
import farebox.format.sales.SalesExport;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "steps",
    description =
        "Read an operator's rule of load and days to go off its sales, for the policy load-steps.")
final class StepsCommand implements Runnable {

  @Parameters(paramLabel = "SCENARIO", description = "The scenario whose network was on sale.")
  Path file;

  @Mixin SalesOptions sales;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    Scenario scenario = terminal.scenario(file);
    SalesExport export = sales.read(scenario.network());
    terminal.warn(export.notes());
    LoadSteps steps = LoadSteps.read(scenario, export.history());
    terminal.answer(
        steps, out -> out.printf("%s%nAs a policy in a run: %s%n", steps.inWords(), asJson(steps)));
  }

  private static String asJson(LoadSteps steps) {
    return "{\"id\": \"load-steps\", \"settings\": {\"loads\": %s, \"days\": %s, \"rise\": %s}}"
        .formatted(steps.loads(), steps.days(), steps.rise());
  }
}
