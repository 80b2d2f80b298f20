package farebox.format.table;

import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The headings that a user has given for columns, as in {@code Travel date=DEP_DT}.
 *
 * @param headings by the column's title; an empty one says that the table has no such column
 */
public record NamedColumns(Map<String, String> headings) {

  public static final NamedColumns NONE = new NamedColumns(Map.of());

  /** The place of a fault in them. */
  public static final String PLACE = "--column";

  /** Reads texts such as {@code Travel date=DEP_DT}. */
  public static NamedColumns parse(List<String> pairs) {
    Map<String, String> headings = new LinkedHashMap<>();
    for (String pair : pairs) {
      int sign = pair.indexOf('=');
      if (sign < 0) {
        throw new InvalidInputException(
            "column",
            Wording.quoted(pair) + " names no heading.",
            "Write it like Travel date=DEP_DT.");
      }
      headings.put(pair.substring(0, sign).strip(), pair.substring(sign + 1));
    }
    return new NamedColumns(headings);
  }

  public Optional<String> of(Column column) {
    return headings.entrySet().stream()
        .filter(entry -> isTitle(entry.getKey(), column))
        .map(entry -> entry.getValue().strip())
        .findFirst();
  }

  /** Throws {@link InvalidInputException} for a title that none of these columns has. */
  public void checkTitles(List<Column> columns) {
    for (String title : headings.keySet()) {
      if (columns.stream().noneMatch(column -> isTitle(title, column))) {
        throw new InvalidInputException(
            PLACE,
            "No column " + Wording.quoted(title) + " is read.",
            Spelling.remedy(title, columns.stream().map(Column::title).distinct().toList()));
      }
    }
  }

  /** Throws {@link InvalidInputException} for a heading that none of these tables has. */
  public void checkHeadings(List<ColumnMapping> tables) {
    List<String> found =
        tables.stream().flatMap(table -> table.headings().stream()).distinct().toList();
    for (String heading : headings.values()) {
      if (!heading.isBlank() && found.stream().noneMatch(each -> isSame(each, heading))) {
        throw new InvalidInputException(
            PLACE,
            "There is no heading " + Wording.quoted(heading) + ".",
            "The headings are " + ColumnMapping.listed(found) + ".");
      }
    }
  }

  /** How to name a column, as the remedy for its being missing. */
  public static String remedy(Column column, List<String> found) {
    return "The headings are %s. Give one of them that name, or say which it is: --column '%s=HEADING'."
        .formatted(ColumnMapping.listed(found), column.title());
  }

  static boolean isSame(String heading, String other) {
    String folded = Spelling.folded(heading);
    return folded.isEmpty() ? heading.equals(other) : folded.equals(Spelling.folded(other));
  }

  private static boolean isTitle(String text, Column column) {
    return isSame(text, column.title());
  }
}
