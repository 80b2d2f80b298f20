package farebox.format;

import farebox.format.file.FileBytes;
import farebox.format.scenario.ScenarioFile;
import farebox.format.scenario.ScenarioJson;
import java.nio.file.Path;

/** Reads a scenario from whatever a user hands over. */
public final class ScenarioFiles {

  private ScenarioFiles() {}

  public static ScenarioFile read(Path file) {
    return read(file.toString(), FileBytes.read(file));
  }

  /**
   * Reads an uploaded file.
   *
   * @throws InvalidInputException with every fault in it
   */
  public static ScenarioFile read(String fileName, byte[] bytes) {
    return ScenarioJson.readWithWarnings(bytes);
  }
}
