package farebox.server.line.publication;

import farebox.format.run.ResultsJson;
import farebox.format.season.ControlsFile;
import farebox.format.table.Excel;
import farebox.server.web.Download;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.Locale;

/** The forms in which a line's tables are given, by the ending of the address. */
enum FileFormat {
  CSV,
  XLSX,
  JSON;

  static FileFormat of(String ending) {
    return valueOf(ending.toUpperCase(Locale.ROOT));
  }

  /** CSV and JSON are written as they are made, since a large line has a million rows. */
  Response answer(String name, ControlsFile controls) {
    return switch (this) {
      case CSV -> Download.of(name + ".csv", Download.CSV, (StreamingOutput) controls::writeCsv);
      case XLSX -> Download.of(name + ".xlsx", Excel.MEDIA_TYPE, controls.workbook());
      case JSON ->
          Response.ok(
                  (StreamingOutput) out -> ResultsJson.write(controls.document(), out),
                  MediaType.APPLICATION_JSON)
              .build();
    };
  }
}
