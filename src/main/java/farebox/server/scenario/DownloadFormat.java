package farebox.server.scenario;

import farebox.engine.model.Scenario;
import farebox.format.scenario.ScenarioJson;
import farebox.format.table.Csv;
import farebox.format.table.Excel;
import farebox.format.workbook.ScenarioTables;
import farebox.server.web.Download;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Locale;

/** The files that a revision can be downloaded as, each called by its extension. */
enum DownloadFormat {
  JSON(MediaType.APPLICATION_JSON),
  XLSX(Excel.MEDIA_TYPE),
  ZIP("application/zip");

  /** The last part of a download's address. */
  static final String FILE = "scenario.{extension:json|xlsx|zip}";

  private final String mediaType;

  DownloadFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  static Response download(Scenarios scenarios, Revision revision, String extension) {
    DownloadFormat export = valueOf(extension.toUpperCase(Locale.ROOT));
    return Download.of(
        "scenario-" + revision.scenario().id() + "-revision-" + revision.number() + "." + extension,
        export.mediaType,
        export.write(scenarios.content(revision).source()));
  }

  private byte[] write(Scenario scenario) {
    return switch (this) {
      case JSON -> ScenarioJson.write(scenario);
      case XLSX -> Excel.write(ScenarioTables.write(scenario));
      case ZIP -> Csv.zip(ScenarioTables.write(scenario));
    };
  }
}
