package farebox.format.table;

import farebox.engine.validation.Spelling;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A worksheet or a CSV file as it stands, title and empty rows included. A table that Farebox makes
 * has its header in the first row.
 *
 * @param name the sheet's name, or the file's
 * @param decimalPoint whether 1.234 may be taken for a decimal without further evidence, as it may
 *     in a file whose fields are separated by commas
 */
public record Table(String name, List<List<Cell>> rows, boolean decimalPoint) {

  private static final Pattern DECORATION =
      Pattern.compile("(?i)^.*([/\\\\]| - )|\\.(csv|tsv|txt)$");

  public Table {
    rows = rows.stream().map(List::copyOf).toList();
  }

  /** Starts a table with one row for each item. */
  public static <T> TableBuilder<T> of(String name, List<T> items) {
    return new TableBuilder<>(name, items);
  }

  /** The name without folder, extension or the workbook's name that some programs put before it. */
  public String title() {
    return DECORATION.matcher(name).replaceAll("");
  }

  /** Whether this is its title, in any case and with any punctuation. */
  public boolean isCalled(String title) {
    return isTitleOf(name, title);
  }

  static boolean isTitleOf(String name, String title) {
    return Spelling.folded(DECORATION.matcher(name).replaceAll("")).equals(Spelling.folded(title));
  }

  /** The cell in a row and a column, both counted from 0. */
  public Cell cell(int row, int column) {
    List<Cell> cells = rows.get(row);
    return column < cells.size() ? cells.get(column) : Cell.blank();
  }

  /** Whether a table that Farebox made has rows below its header. */
  public boolean hasData() {
    return rows.size() > 1;
  }

  public boolean isEmpty() {
    return rows.stream().flatMap(List::stream).allMatch(Cell::isBlank);
  }
}
