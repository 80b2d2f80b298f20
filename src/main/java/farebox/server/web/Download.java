package farebox.server.web;

import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import farebox.format.table.Csv;
import farebox.format.table.Excel;
import farebox.format.table.Table;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers with a file for the browser to save. */
public final class Download {
  public static final String CSV = "text/csv;charset=UTF-8";

  private Download() {}

  /** The name is reduced to characters that are safe in a header and on any file system. */
  public static Response of(String fileName, String mediaType, byte[] content) {
    return attachment(fileName, mediaType, content);
  }

  /** The same for a file that is written as it is made. */
  public static Response of(String fileName, String mediaType, StreamingOutput content) {
    return attachment(fileName, mediaType, content);
  }

  private static Response attachment(String fileName, String mediaType, Object content) {
    String safeName = fileName.replaceAll("[^A-Za-z0-9.]+", "-");
    return Response.ok(content, mediaType)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + safeName + "\"")
        .build();
  }

  public static Response workbook(String name, List<Table> tables) {
    return of(name + ".xlsx", Excel.MEDIA_TYPE, Excel.write(tables));
  }

  /** All the tables in one CSV file, or only the one named. */
  public static Response csv(String name, List<Table> all, @Nullable String table) {
    if (table == null) {
      return of(name + ".csv", CSV, Csv.writeAsOne(all));
    }
    Table one =
        all.stream()
            .filter(each -> each.isCalled(table))
            .findFirst()
            .orElseThrow(() -> noSuch(table, all));
    return csv(name + "-" + Csv.fileName(one), one);
  }

  public static Response csv(String fileName, Table table) {
    return of(fileName, CSV, Csv.write(table));
  }

  private static InvalidInputException noSuch(String table, List<Table> all) {
    return new InvalidInputException(
        "table",
        "There is no table " + Wording.quoted(table) + ".",
        "Choose from: " + all.stream().map(Table::title).collect(Collectors.joining(", ")) + ".");
  }
}
