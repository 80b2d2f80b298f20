package farebox.format.forecast;

import farebox.engine.validation.Limits;
import farebox.engine.validation.Spelling;
import farebox.format.table.Cell;
import farebox.format.table.Column;
import farebox.format.table.Field;
import farebox.format.table.Flags;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** An attribute as a number for each alternative, which gets one coefficient. */
record ChoiceAttribute(String name, ToDoubleFunction<ChoiceRow> value) {

  /** A column of text with more different words than this is a remark, not a category. */
  private static final int MAX_LEVELS = 12;

  private static final Pattern REMARKS = Pattern.compile("(remark|comment|note)s?");

  /**
   * Codes a column: a number as it is, yes and no as 1 and 0, and a category as a dummy variable
   * for each level but the first. A column of other text gives none.
   */
  static List<ChoiceAttribute> coded(String name, List<ChoiceRow> rows) {
    List<Cell> cells =
        rows.stream()
            .filter(row -> row.attributes().containsKey(name))
            .map(row -> cell(row, name))
            .toList();
    List<Cell> filled =
        cells.stream().filter(cell -> !Field.isNothing(cell.text())).distinct().toList();
    if (filled.isEmpty()) {
      return List.of();
    }
    if (filled.stream()
        .allMatch(cell -> !cell.isNumber() && Flags.parse(cell.text()).isPresent())) {
      return List.of(new ChoiceAttribute(name, row -> isYes(row, name) ? 1 : 0));
    }
    // A slip in a column of numbers must be a fault, and not make a category of it.
    long numbers =
        filled.stream().filter(cell -> !(cell instanceof Cell.Text) || cell.isNumber()).count();
    if (2 * numbers >= filled.size() || filled.stream().anyMatch(Cell.Broken.class::isInstance)) {
      return List.of(new ChoiceAttribute(name, row -> number(row, name)));
    }
    Map<String, String> levels = new LinkedHashMap<>();
    cells.forEach(cell -> levels.putIfAbsent(level(cell), cell.text()));
    boolean isCategory =
        levels.size() <= Math.min(MAX_LEVELS, cells.size() / 2) && !levels.containsKey("");
    if (!isCategory || REMARKS.matcher(Spelling.folded(name)).matches()) {
      return List.of();
    }
    return levels.entrySet().stream()
        .skip(1)
        .map(
            level ->
                new ChoiceAttribute(
                    name + ": " + level.getValue(),
                    row -> level(cell(row, name)).equals(level.getKey()) ? 1 : 0))
        .toList();
  }

  /** Whether a column tells the alternatives of any observation apart, as income does not. */
  static boolean varies(String name, Collection<List<ChoiceRow>> observations) {
    return observations.stream()
        .anyMatch(rows -> rows.stream().map(row -> cell(row, name)).distinct().count() > 1);
  }

  private static Cell cell(ChoiceRow row, String name) {
    Column column = row.attributes().get(name);
    return column == null ? Cell.blank() : row.row().cell(column);
  }

  /** Other punctuation than a closing point may tell levels apart, as in A+ and A-. */
  private static String level(Cell cell) {
    return Normalizer.normalize(cell.text(), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("\\.$", "");
  }

  /** An empty cell is a no, as in a column of crosses. */
  private static boolean isYes(ChoiceRow row, String name) {
    Column column = row.attributes().get(name);
    return column != null && !row.row().cell(column).isBlank() && row.row().flag(column);
  }

  private static double number(ChoiceRow row, String name) {
    Column column = row.attributes().get(name);
    return column == null ? 0 : row.row().number(column, -Limits.MAGNITUDE, Limits.MAGNITUDE);
  }
}
