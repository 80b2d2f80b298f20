package farebox.format.table;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import farebox.format.file.Archive;
import farebox.format.file.FileBytes;
import farebox.format.file.InputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads and writes tables in whichever kind of file a user names or uploads. */
public final class TableFiles {

  private static final Pattern TEXT_TABLE = Pattern.compile("(?i).*\\.(csv|tsv|txt)");

  /** What macOS and Office leave beside the files that a user sees. */
  private static final Pattern HIDDEN = Pattern.compile("(^|[/\\\\])(\\.[^./]|__MACOSX|~\\$)");

  private TableFiles() {}

  /** Whether these bytes are a workbook or a zip, whatever the file is called. */
  public static boolean isPacked(byte[] bytes) {
    return Archive.isZip(bytes) || isOldExcel(bytes);
  }

  /** The tables of a folder of CSV files, or of one file. */
  public static Tables read(Path path) {
    if (!Files.isDirectory(path)) {
      return read(String.valueOf(path.getFileName()), FileBytes.read(path));
    }
    CsvReader reader = new CsvReader();
    for (Path file : FileBytes.filesIn(path)) {
      String name = String.valueOf(file.getFileName());
      if (isTable(name)) {
        reader.read(name, FileBytes.read(file));
      }
    }
    return reader.tables();
  }

  /** The tables of a workbook, of a zip of CSV files, or of one CSV file, gzipped or not. */
  public static Tables read(String fileName, byte[] file) {
    byte[] bytes = FileBytes.gunzipped(file);
    refuseOldExcel(bytes);
    CsvReader reader = new CsvReader();
    if (!Archive.isZip(bytes)) {
      reader.read(fileName, bytes);
      return reader.tables();
    }
    Set<String> names = new HashSet<>();
    Archive.unpack(
        bytes,
        (name, content) -> {
          names.add(name);
          if (isTable(name)) {
            reader.read(name, content);
          }
        });
    return isWorkbook(names)
        ? new Workbook(InputFile.of(fileName, bytes).entries()).tables()
        : reader.tables();
  }

  /** The tables of several CSV files, each given by its name and its content. */
  public static Tables readTogether(List<Map.Entry<String, byte[]>> files) {
    CsvReader reader = new CsvReader();
    for (Map.Entry<String, byte[]> file : files) {
      if (!isTable(file.getKey())) {
        throw new InvalidInputException(
            Wording.shortened(file.getKey()),
            "It came with other files, but is no CSV file.",
            "Give it alone, or give only CSV files.");
      }
      reader.read(file.getKey(), file.getValue());
    }
    return reader.tables();
  }

  /**
   * Reads a CSV file that a program made, and that may be too long to hold, a row at a time.
   *
   * @return the warnings from decoding it
   */
  public static List<Fault> stream(String fileName, byte[] file, Consumer<List<Cell>> rows) {
    try (RowCursor cursor = CsvFile.of(InputFile.of(fileName, file), true).open()) {
      while (cursor.next()) {
        rows.accept(cursor.cells());
      }
      return cursor.warnings();
    }
  }

  /** Writes a workbook, a zip of CSV files, one CSV file or a folder of them, as the name says. */
  public static void write(Path path, List<Table> tables) {
    if (FileBytes.hasExtension(path, ".xlsx")) {
      FileBytes.write(path, Excel.write(tables));
    } else if (FileBytes.hasExtension(path, ".zip")) {
      FileBytes.write(path, Csv.zip(tables));
    } else if (FileBytes.hasExtension(path, ".csv")) {
      FileBytes.write(path, Csv.writeAsOne(tables));
    } else {
      tables.forEach(table -> FileBytes.write(path.resolve(Csv.fileName(table)), Csv.write(table)));
    }
  }

  /** Whether a file's name is that of a table in text. */
  public static boolean isTable(String name) {
    return TEXT_TABLE.matcher(name).matches() && !HIDDEN.matcher(name).find();
  }

  /** Whether a zip with these files is a workbook. One of another kind than .xlsx is refused. */
  static boolean isWorkbook(Set<String> names) {
    if (names.contains("content.xml") || names.contains("xl/workbook.bin")) {
      throw otherSpreadsheet("an .ods or .xlsb workbook");
    }
    return names.contains("[Content_Types].xml");
  }

  static void refuseOldExcel(byte[] head) {
    if (isOldExcel(head)) {
      throw otherSpreadsheet("an old .xls workbook, or one locked with a password");
    }
  }

  private static boolean isOldExcel(byte[] bytes) {
    return FileBytes.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0);
  }

  private static InvalidInputException otherSpreadsheet(String kind) {
    return FileBytes.fault("It is " + kind + ".", "Save it as .xlsx, without a password.");
  }
}
