package farebox.server.scenario;

import farebox.format.ScenarioFiles;
import farebox.format.file.FileBytes;
import farebox.format.scenario.ScenarioFile;
import farebox.format.table.TableFiles;
import farebox.format.workbook.ScenarioTables;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** Reads the scenario in an upload: one file of any kind, or its CSV tables side by side. */
final class ScenarioUpload {
  private ScenarioUpload() {}

  static ScenarioFile read(List<FileUpload> uploads) {
    List<Map.Entry<String, byte[]>> files =
        uploads.stream()
            .filter(file -> file.fileName() != null && !file.fileName().isEmpty())
            .map(file -> Map.entry(file.fileName(), FileBytes.read(file.uploadedFile())))
            .toList();
    return switch (files.size()) {
      case 0 ->
          throw FileBytes.fault(
              "No file was chosen.", "Choose a workbook, a zip, a JSON file or the CSV files.");
      case 1 -> ScenarioFiles.read(files.get(0).getKey(), files.get(0).getValue());
      default -> ScenarioTables.read(TableFiles.readTogether(files));
    };
  }
}
