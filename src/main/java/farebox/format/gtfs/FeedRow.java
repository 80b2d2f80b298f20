package farebox.format.gtfs;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.table.Cell;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A cursor over the rows of a feed's file. It is reused for each row, so keep only its values. */
final class FeedRow {
  private final String file;
  private final List<String> required;
  private final List<String> columns;
  private final List<Fault> warnings;
  private final Map<String, Integer> positions = new HashMap<>();
  private List<String> headings = List.of();
  private List<Cell> header = List.of();
  private List<Cell> cells = List.of();
  private int number;
  private int skippedAbove;

  FeedRow(String file, List<String> required, List<String> mayBeEmpty, List<Fault> warnings) {
    this.file = file;
    this.required = required;
    columns = Stream.concat(required.stream(), mayBeEmpty.stream()).toList();
    this.warnings = warnings;
  }

  /** Takes the file's next row, and says whether it holds data. */
  boolean moveTo(List<Cell> next) {
    cells = next;
    number++;
    if (isBlankFrom(0) || cells.equals(header)) {
      return false;
    }
    if (header.isEmpty()) {
      takeHeader();
      return false;
    }
    if (!isBlankFrom(header.size())) {
      warn(
          "It has more values than the header has columns, so it was skipped.",
          "Quote a value that holds a comma.");
      return false;
    }
    return required.stream().allMatch(this::has);
  }

  /** Whether a cell is filled. If not, the caller skips the row, and this warns of it. */
  boolean has(String column) {
    boolean filled = !get(column).isEmpty();
    if (!filled) {
      warn("It has no " + column + ", so it was skipped.", "Fill it in.");
    }
    return filled;
  }

  private boolean isBlankFrom(int first) {
    for (int at = first; at < cells.size(); at++) {
      if (!cells.get(at).isBlank()) {
        return false;
      }
    }
    return true;
  }

  private void takeHeader() {
    headings = cells.stream().map(cell -> Spelling.folded(cell.text())).toList();
    if (columns.stream().allMatch(column -> position(column) < 0)) {
      positions.clear();
      skippedAbove++;
      return;
    }
    header = cells;
    for (String column : columns) {
      if (position(column) < 0) {
        throw new InvalidInputException(
            "row " + number, "The column " + column + " is missing.", "Add it.");
      }
    }
  }

  void finish() {
    if (header.isEmpty() && skippedAbove > 0) {
      throw new InvalidInputException(
          file,
          "It has no header row.",
          "Start it with its columns, among them " + String.join(", ", columns) + ".");
    }
  }

  private int position(String column) {
    return positions.computeIfAbsent(
        column,
        name -> {
          String folded = Spelling.folded(name);
          if (headings.indexOf(folded) != headings.lastIndexOf(folded)) {
            throw new InvalidInputException(
                "header", "It has the column " + name + " twice.", "Keep one of them.");
          }
          return headings.indexOf(folded);
        });
  }

  /** Empty if the cell is, or the file lacks the column. */
  String get(String column) {
    int position = position(column);
    return position < 0 || position >= cells.size() ? "" : cells.get(position).text();
  }

  /** A number with a decimal point or comma; NaN if there is none, with a warning unless empty. */
  double number(String column) {
    String text = get(column);
    try {
      return text.isEmpty() ? Double.NaN : new BigDecimal(text.replace(',', '.')).doubleValue();
    } catch (NumberFormatException notANumber) {
      warn(
          "Its "
              + column
              + ", "
              + Wording.quoted(text)
              + ", is not a number, so it was taken as empty.",
          "Correct it.");
      return Double.NaN;
    }
  }

  String place() {
    return file + ", row " + number;
  }

  void warn(String cause, String remedy) {
    warnings.add(new Fault(place(), cause, remedy));
  }
}
