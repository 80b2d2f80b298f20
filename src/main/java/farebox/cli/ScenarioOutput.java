package farebox.cli;

import farebox.engine.model.Network;
import farebox.engine.model.Scenario;
import farebox.engine.validation.Wording;
import farebox.format.ScenarioFiles;
import java.nio.file.Path;
import picocli.CommandLine;

/** Saves the scenario that a command has made, and says what it holds. */
final class ScenarioOutput {

  record Answer(String out, int services, int legs, int products, int segments, int periods) {}

  @CommandLine.Option(
      names = "--out",
      required = true,
      paramLabel = "F",
      description =
          "Where to write it: .json, .json.gz, .xlsx, or CSV tables in a .zip or a folder.")
  Path file;

  void save(Scenario scenario, Terminal terminal) {
    ScenarioFiles.write(file, scenario);
    Network network = scenario.network();
    Answer answer =
        new Answer(
            file.toString(),
            network.services().size(),
            network.legs().size(),
            network.products().size(),
            scenario.forecast().segments().size(),
            scenario.forecast().periods().size());
    terminal.answer(answer, out -> out.println("Wrote " + file + ": " + size(scenario) + "."));
  }

  static String size(Scenario scenario) {
    return String.join(
        ", ",
        Wording.count(scenario.network().legs().size(), "leg"),
        Wording.count(scenario.network().products().size(), "product"),
        Wording.count(scenario.forecast().segments().size(), "segment"),
        Wording.count(scenario.forecast().periods().size(), "period"));
  }
}
