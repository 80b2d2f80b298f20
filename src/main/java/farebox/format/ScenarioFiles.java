package farebox.format;

import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.format.file.FileBytes;
import farebox.format.scenario.ScenarioFile;
import farebox.format.scenario.ScenarioJson;
import farebox.format.table.TableFiles;
import farebox.format.workbook.ScenarioTables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads a scenario from whatever a user hands over, and writes one as its file's name says. */
public final class ScenarioFiles {

  private static final Pattern OTHER_SPREADSHEET =
      Pattern.compile("(?i).*\\.(csv|tsv|xls|xlsm|xlsb|ods)");

  private ScenarioFiles() {}

  /** Reads a file of any kind, or a folder of CSV tables. */
  public static ScenarioFile read(Path path) {
    return Files.isDirectory(path)
        ? ScenarioTables.read(TableFiles.read(path))
        : read(path.toString(), FileBytes.read(path));
  }

  /**
   * Reads JSON, a workbook or a zip of CSV tables, told apart by content rather than by name.
   *
   * @throws InvalidInputException with every fault in it
   */
  public static ScenarioFile read(String fileName, byte[] file) {
    byte[] bytes = FileBytes.gunzipped(file);
    if (TableFiles.isPacked(bytes)) {
      return ScenarioTables.read(TableFiles.read(fileName, bytes));
    }
    if (OTHER_SPREADSHEET.matcher(fileName).matches()) {
      throw FileBytes.fault(
          "A scenario takes several tables, and this is at most one.",
          "Give an .xlsx workbook, or a folder or zip with all the CSV files.");
    }
    return ScenarioJson.readWithWarnings(bytes);
  }

  /** Whether a file to be written is meant to hold JSON. */
  public static boolean namesJson(Path path) {
    return FileBytes.hasExtension(path, ".json") || FileBytes.hasExtension(path, ".gz");
  }

  /**
   * Writes {@code .json}, {@code .json.gz}, {@code .xlsx}, {@code .zip}, or else a folder of CSV.
   */
  public static void write(Path path, Scenario scenario) {
    if (OTHER_SPREADSHEET.matcher(path.toString()).matches()) {
      throw new InvalidInputException(
          path.toString(),
          "A scenario cannot be written as this kind of file.",
          "Name a .json, .xlsx or .zip file, or a folder for the CSV tables.");
    }
    if (namesJson(path)) {
      FileBytes.write(path, ScenarioJson.write(scenario));
    } else {
      TableFiles.write(path, ScenarioTables.write(scenario));
    }
  }
}
