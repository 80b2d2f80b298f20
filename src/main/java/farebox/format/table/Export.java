package farebox.format.table;

import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import farebox.format.file.Archive;
import farebox.format.file.FileBytes;
import farebox.format.file.InputFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One table in a file that another system wrote, which may be too long to hold and has more columns
 * than are wanted. Opening it reads only its first rows.
 */
public final class Export {

  private static final int SIGNATURE_BYTES = 4;

  private final InputFile file;
  private final TableSource source;
  private final ColumnMapping mapping;

  private Export(InputFile file, TableSource source, ColumnMapping mapping) {
    this.file = file;
    this.source = source;
    this.mapping = mapping;
  }

  /**
   * Finds the table in a CSV file, a zip or a workbook: the one with this title, or else the one
   * that has the most of these columns.
   */
  public static Export open(
      InputFile file, String title, List<Column> columns, NamedColumns named) {
    return file.reading(
        () -> {
          var finder = new ColumnFinder(columns, named);
          List<Export> tables = new ArrayList<>();
          for (TableSource source : sources(file, title)) {
            Table head = head(file, source);
            if (!head.isEmpty()) {
              tables.add(new Export(file, source, finder.find(head)));
            }
          }
          return best(tables, title);
        });
  }

  public ColumnMapping mapping() {
    return mapping;
  }

  /** Starts at the first row. Throws {@link InvalidInputException} if a column is missing. */
  public RowStream rows() {
    return new RowStream(file, source, mapping);
  }

  private static List<? extends TableSource> sources(InputFile file, String title) {
    byte[] signature = file.head(SIGNATURE_BYTES);
    TableFiles.refuseOldExcel(signature);
    if (!Archive.isZip(signature)) {
      return List.of(CsvFile.of(file, true));
    }
    List<InputFile> entries = file.entries();
    List<? extends TableSource> all =
        TableFiles.isWorkbook(entries.stream().map(InputFile::name).collect(Collectors.toSet()))
            ? new Workbook(entries)
                .sheets().stream()
                    .filter(sheet -> !sheet.hidden() || Table.isTitleOf(sheet.name(), title))
                    .toList()
            : entries.stream()
                .filter(entry -> TableFiles.isTable(entry.name()))
                .map(entry -> CsvFile.of(entry, true))
                .toList();
    List<? extends TableSource> titled =
        all.stream().filter(source -> Table.isTitleOf(source.name(), title)).toList();
    return titled.isEmpty() ? all : titled;
  }

  private static Table head(InputFile file, TableSource source) {
    List<List<Cell>> rows = new ArrayList<>();
    try (RowCursor cursor = source.open()) {
      while (cursor.next() && cursor.number() <= ColumnFinder.ROWS_SEARCHED) {
        rows.addAll(Collections.nCopies(Math.max(0, cursor.number() - 1 - rows.size()), List.of()));
        rows.add(IntStream.range(0, cursor.width()).mapToObj(cursor::peek).toList());
      }
    }
    boolean isFile = source.name().equals(file.name());
    String name = isFile ? file.name() : file.name() + ", " + source.name();
    return new Table(name, rows, source.decimalPoint());
  }

  private static Export best(List<Export> tables, String title) {
    Comparator<Export> byColumns = Comparator.comparing(each -> each.mapping.positions().size());
    Export best =
        tables.stream()
            .max(byColumns)
            .orElseThrow(
                () -> FileBytes.fault("It holds no table.", "Give a CSV file or a workbook."));
    List<String> alike =
        tables.stream()
            .filter(each -> byColumns.compare(each, best) == 0)
            .map(each -> each.source.name())
            .toList();
    if (alike.size() > 1) {
      throw FileBytes.fault(
          "It holds several tables that could be meant: " + ColumnMapping.listed(alike) + ".",
          "Call the one to be read " + Wording.quoted(title) + ", or give each as its own file.");
    }
    return best;
  }
}
