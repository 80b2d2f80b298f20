package farebox.server.web;

import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import farebox.format.table.Csv;
import farebox.format.table.Table;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers with tables in one CSV file: all of them, or the one that is asked for. */
public final class CsvDownload {
  private static final String CSV = "text/csv;charset=UTF-8";

  private CsvDownload() {}

  public static Response of(String name, List<Table> all, @Nullable String table) {
    if (table == null) {
      return Download.of(name + ".csv", CSV, Csv.writeAsOne(all));
    }
    Table one =
        all.stream()
            .filter(each -> each.isCalled(table))
            .findFirst()
            .orElseThrow(() -> noSuch(table, all));
    return of(name + "-" + Csv.fileName(one), one);
  }

  public static Response of(String fileName, Table table) {
    return Download.of(fileName, CSV, Csv.write(table));
  }

  private static InvalidInputException noSuch(String table, List<Table> all) {
    return new InvalidInputException(
        "table",
        "There is no table " + Wording.quoted(table) + ".",
        "Choose from: " + all.stream().map(Table::title).collect(Collectors.joining(", ")) + ".");
  }
}
