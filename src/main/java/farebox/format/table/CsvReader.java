package farebox.format.table;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import farebox.format.file.DecodedText;
import farebox.format.file.FileBytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a CSV file in any encoding, separated by commas, semicolons, tabs or bars. */
final class CsvReader {

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\\t;,|])\"?\\R");
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  private final CellCount count;
  private final List<Fault> warnings = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();

  CsvReader(CellCount count) {
    this.count = count;
  }

  Tables tables() {
    return new Tables(tables, warnings);
  }

  void read(String name, byte[] bytes) {
    List<List<Cell>> rows = new ArrayList<>();
    char separator =
        stream(
            name,
            bytes,
            false,
            row -> {
              count.add(row.size());
              rows.add(row);
            });
    tables.add(new Table(name, rows, separator == ','));
  }

  /**
   * Hands over a row at a time, and returns the separator.
   *
   * @param lenient whether text after a closing quotation mark is kept as part of the value
   */
  char stream(String name, byte[] bytes, boolean lenient, Consumer<List<Cell>> rows) {
    try {
      DecodedText decoded = DecodedText.of(bytes);
      decoded.warnings().forEach(warning -> warnings.add(within(name, warning)));
      return parse(decoded.text(), lenient, rows);
    } catch (InvalidInputException refused) {
      throw new InvalidInputException(
          refused.faults().stream().map(fault -> within(name, fault)).toList());
    }
  }

  private static Fault within(String name, Fault fault) {
    String detail = fault.place().equals(FileBytes.WHOLE_FILE) ? "" : ", " + fault.place();
    return new Fault(Wording.shortened(name) + detail, fault.cause(), fault.remedy());
  }

  private static char parse(String whole, boolean lenient, Consumer<List<Cell>> rows) {
    Matcher declared = DECLARED.matcher(whole);
    boolean isDeclared = declared.lookingAt();
    String text = isDeclared ? whole.substring(declared.end()) : whole;
    char separator = isDeclared ? declared.group(1).charAt(0) : Separators.of(text);
    int read = 0;
    try (CSVParser parser = Separators.parser(text, separator, lenient)) {
      for (CSVRecord record : parser) {
        Cell[] cells = new Cell[record.size()];
        Arrays.setAll(cells, at -> cell(record.get(at)));
        rows.accept(List.of(cells));
        read++;
      }
    } catch (IOException | UncheckedIOException malformed) {
      throw new InvalidInputException(
          "row " + (read + 1),
          "A quotation mark is not closed, or text follows the closing one.",
          "Put the whole value in quotation marks, and double each one inside it.");
    }
    return separator;
  }

  /** Some programs write ="007" to keep Excel from making a number of it. */
  private static Cell cell(String field) {
    if (field.startsWith("=")) {
      Matcher formula = TEXT_FORMULA.matcher(field);
      return Cell.typed(formula.matches() ? formula.group(1) : field);
    }
    return Escapes.CSV.read(field);
  }
}
