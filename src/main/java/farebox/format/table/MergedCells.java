package farebox.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import farebox.format.file.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives a merged cell's value, which is stored only at its top left, to each of its rows. A number
 * or a time also fills each of its columns. A text does not, as across columns it is a title.
 */
final class MergedCells {

  private static final int MAX_COLUMNS = 16_384;
  private static final String ELEMENT = "mergeCell";
  private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d{1,9}):([A-Z]+)(\\d{1,9})");

  private record Range(int lastRow, int firstColumn, int lastColumn) {}

  private record Filled(Range range, Cell value) {}

  private final Map<Integer, List<Range>> byFirstRow = new HashMap<>();
  private final List<Filled> current = new ArrayList<>();

  private MergedCells() {}

  /** The ranges are listed after the rows, so they take a pass of their own. */
  static MergedCells of(InputFile sheet) {
    var merged = new MergedCells();
    if (mentionsMerging(sheet)) {
      try (var xml = new XmlPart(sheet)) {
        while (xml.find(ELEMENT)) {
          Matcher range = RANGE.matcher(xml.attribute("ref"));
          if (range.matches()) {
            merged.add(range);
          }
        }
      }
    }
    return merged;
  }

  /** The position, from 0, of the column in a reference such as AB12. */
  static int columnOf(String reference) {
    int column = 0;
    for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A'; at++) {
      column = Math.min(26 * column + reference.charAt(at) - 'A' + 1, MAX_COLUMNS + 1);
    }
    if (column == 0 || column > MAX_COLUMNS) {
      throw XmlPart.damaged();
    }
    return column - 1;
  }

  /** Sets a cell of a row, which grows if need be. */
  static void put(List<Cell> row, int column, Cell cell) {
    while (row.size() <= column) {
      row.add(Cell.blank());
    }
    row.set(column, cell);
  }

  /** Completes a row. Rows must come in order. */
  void fill(int number, List<Cell> row) {
    for (Range range : byFirstRow.getOrDefault(number, List.of())) {
      if (range.firstColumn() < row.size() && !row.get(range.firstColumn()).isBlank()) {
        current.add(new Filled(range, row.get(range.firstColumn())));
      }
    }
    current.removeIf(filled -> filled.range().lastRow() < number);
    for (Filled filled : current) {
      Range range = filled.range();
      int last = filled.value() instanceof Cell.Text ? range.firstColumn() : range.lastColumn();
      for (int column = range.firstColumn(); column <= last; column++) {
        put(row, column, filled.value());
      }
    }
  }

  private void add(Matcher range) {
    byFirstRow
        .computeIfAbsent(Integer.parseInt(range.group(2)), row -> new ArrayList<>())
        .add(
            new Range(
                Integer.parseInt(range.group(4)),
                columnOf(range.group(1)),
                columnOf(range.group(3))));
  }

  /** Searching the bytes takes a fraction of the time that parsing them does. */
  private static boolean mentionsMerging(InputFile sheet) {
    try (InputStream in = sheet.open()) {
      String text = "";
      byte[] chunk = new byte[1 << 16];
      for (int read = in.read(chunk); read >= 0; read = in.read(chunk)) {
        String overlap = text.substring(Math.max(0, text.length() - ELEMENT.length()));
        text = overlap + new String(chunk, 0, read, ISO_8859_1);
        if (text.contains(ELEMENT)) {
          return true;
        }
      }
      return false;
    } catch (IOException unreadable) {
      throw XmlPart.damaged();
    }
  }
}
