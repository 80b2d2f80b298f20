package farebox.cli;

import farebox.engine.model.Network;
import farebox.engine.model.Scenario;
import farebox.engine.text.NumberText;
import farebox.format.ScenarioFiles;
import farebox.format.file.FileBytes;
import farebox.format.scenario.ScenarioJson;
import java.nio.file.Path;
import picocli.CommandLine;

/** Saves the scenario that a command has made, and says what it holds. */
final class ScenarioOutput {

  record Answer(String out, int services, int legs, int products, int segments, int periods) {}

  @CommandLine.Option(
      names = "--out",
      required = true,
      paramLabel = "F",
      description = "Where to write it: .json, .json.gz, .xlsx, or a .zip of CSV tables.")
  Path file;

  void save(Scenario scenario, Terminal terminal) {
    write(scenario);
    report(scenario, terminal);
  }

  /** An import gives JSON, unless the file's name asks for a workbook or a zip. */
  void write(Scenario scenario) {
    if (FileBytes.hasExtension(file, ".xlsx") || FileBytes.hasExtension(file, ".zip")) {
      ScenarioFiles.write(file, scenario);
    } else {
      FileBytes.write(file, ScenarioJson.write(scenario));
    }
  }

  /** An export gives a folder of CSV tables, unless the name is that of a kind of file. */
  void export(Scenario scenario, Terminal terminal) {
    ScenarioFiles.write(file, scenario);
    report(scenario, terminal);
  }

  private void report(Scenario scenario, Terminal terminal) {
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
        NumberText.count(scenario.network().legs().size(), "leg"),
        NumberText.count(scenario.network().products().size(), "product"),
        NumberText.count(scenario.forecast().segments().size(), "segment"),
        NumberText.count(scenario.forecast().periods().size(), "period"));
  }
}
