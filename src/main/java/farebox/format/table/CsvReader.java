package farebox.format.table;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import farebox.format.file.DecodedText;
import farebox.format.file.FileBytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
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
    try {
      DecodedText decoded = DecodedText.of(bytes);
      decoded.warnings().forEach(warning -> warnings.add(within(name, warning)));
      tables.add(parse(name, decoded.text()));
    } catch (InvalidInputException refused) {
      throw new InvalidInputException(
          refused.faults().stream().map(fault -> within(name, fault)).toList());
    }
  }

  private static Fault within(String name, Fault fault) {
    String detail = fault.place().equals(FileBytes.WHOLE_FILE) ? "" : ", " + fault.place();
    return new Fault(Wording.shortened(name) + detail, fault.cause(), fault.remedy());
  }

  private Table parse(String name, String whole) {
    Matcher declared = DECLARED.matcher(whole);
    boolean isDeclared = declared.lookingAt();
    String text = isDeclared ? whole.substring(declared.end()) : whole;
    char separator = isDeclared ? declared.group(1).charAt(0) : Separators.of(text);
    List<List<Cell>> rows = new ArrayList<>();
    try (CSVParser parser = Separators.parser(text, separator)) {
      for (CSVRecord record : parser) {
        count.add(record.size());
        rows.add(record.stream().map(CsvReader::cell).toList());
      }
    } catch (IOException | UncheckedIOException malformed) {
      throw new InvalidInputException(
          "row " + (rows.size() + 1),
          "A quotation mark is not closed, or text follows the closing one.",
          "Put the whole value in quotation marks, and double each one inside it.");
    }
    return new Table(name, rows, separator == ',');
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
