package farebox.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import farebox.format.file.DecodedText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes cells of the fields of one CSV file. */
final class CsvFields {

  private static final int MAX_REMEMBERED = 1 << 16;
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  private final String fileName;
  private final List<Fault> warnings = new ArrayList<>();

  /** Fields that take work to decode, by their bytes. Names of stops come again and again. */
  private final Map<String, Cell> remembered = new HashMap<>();

  CsvFields(String fileName) {
    this.fileName = fileName;
  }

  List<Fault> warnings() {
    return warnings;
  }

  /** The cell for a field as it stands between its separators, with any quotation marks. */
  Cell cell(byte[] bytes, int start, int end, int row) {
    int quote = end - start >= 2 && bytes[start] == '"' && bytes[end - 1] == '"' ? 1 : 0;
    int length = end - start - 2 * quote;
    if (length == 0) {
      return Cell.blank();
    }
    if (isPlain(bytes, start + quote, end - quote)) {
      return new Cell.Text(new String(bytes, start + quote, length, ISO_8859_1));
    }
    if (remembered.size() == MAX_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(
        new String(bytes, start, end - start, ISO_8859_1), raw -> typed(reported(raw, row)));
  }

  /** As {@link #cell}, without a warning, and with a stand-in for what cannot be decoded. */
  Cell peek(byte[] bytes, int start, int end) {
    if (start < end && isPlain(bytes, start, end)) {
      return new Cell.Text(new String(bytes, start, end - start, ISO_8859_1));
    }
    try {
      return typed(decoded(new String(bytes, start, end - start, ISO_8859_1)).text());
    } catch (InvalidInputException unknownCodePage) {
      return Cell.of("?");
    }
  }

  /** Printable ASCII that needs no unquoting or tidying, and is no formula, mark or error. */
  private static boolean isPlain(byte[] bytes, int start, int end) {
    for (int at = start; at < end; at++) {
      if (bytes[at] < ' ' || bytes[at] == '"') {
        return false;
      }
    }
    byte first = bytes[start];
    boolean mayBeError = first == '#' || (end - start == "Err:502".length() && first == 'E');
    return first != ' ' && first != '\'' && !mayBeError && bytes[end - 1] != ' ';
  }

  private static String unquoted(String field) {
    if (!field.startsWith("\"")) {
      return field.strip();
    }
    int close = field.indexOf('"', 1);
    while (field.startsWith("\"\"", close)) {
      close = field.indexOf('"', close + 2);
    }
    return field.substring(1, close).replace("\"\"", "\"")
        + field.substring(close + 1).stripTrailing();
  }

  /** Takes a field with a character for each of its bytes. */
  private static DecodedText decoded(String raw) {
    return DecodedText.ofField(unquoted(raw).getBytes(ISO_8859_1));
  }

  private String reported(String raw, int row) {
    try {
      DecodedText decoded = decoded(raw);
      if (warnings.isEmpty()) {
        decoded.warnings().forEach(warning -> warnings.add(at(row, warning)));
      }
      return decoded.text();
    } catch (InvalidInputException refused) {
      throw new InvalidInputException(
          refused.faults().stream().map(fault -> at(row, fault)).toList());
    }
  }

  private Fault at(int row, Fault fault) {
    return new Fault(Wording.shortened(fileName) + ", row " + row, fault.cause(), fault.remedy());
  }

  /** Some programs write ="007" to keep Excel from making a number of it. */
  private static Cell typed(String field) {
    Matcher formula = TEXT_FORMULA.matcher(field);
    return formula.matches() ? Cell.typed(formula.group(1)) : Escapes.CSV.read(field);
  }
}
