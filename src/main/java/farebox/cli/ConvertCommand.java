package farebox.cli;

import farebox.engine.model.Scenario;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Reads a scenario in one kind of file and writes it in another: both an import and an export. */
abstract class ConvertCommand implements Runnable {

  /** Many, since a warning may name a column that the converted file no longer has. */
  private static final int WARNINGS_SHOWN = 50;

  @Parameters(
      paramLabel = "FILE_OR_FOLDER",
      description = "The scenario: JSON, a workbook, or CSV tables in a zip or a folder.")
  Path source;

  @Mixin ScenarioOutput output;
  @Mixin Terminal terminal;

  Scenario scenario() {
    return terminal.scenario(source, WARNINGS_SHOWN);
  }

  @Command(name = "scenario", description = "Read a workbook, or a folder or zip of CSV tables.")
  static final class Import extends ConvertCommand {
    @Override
    public void run() {
      output.save(scenario(), terminal);
    }
  }

  @Command(
      name = "export",
      description = "Write a scenario as a workbook, or as CSV tables in a zip or a folder.")
  static final class Export extends ConvertCommand {
    @Override
    public void run() {
      output.export(scenario(), terminal);
    }
  }
}
