package farebox.server.scenario.edit;

import farebox.engine.model.InvalidInputException;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.format.table.Column;
import farebox.format.table.TypedNumber;
import farebox.server.scenario.grid.EditedGrid;
import farebox.server.scenario.grid.Heading;
import farebox.server.web.FormDocument;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * One change to many rows, as it was typed.
 *
 * @param column a heading, or the title of a series for all its columns
 * @param how {@code percent}, {@code add}, {@code set} or {@code remove}
 */
public record BulkChange(String column, String how, String amount) {
  static final BulkChange NONE = new BulkChange("", "percent", "");

  private static final String PLACE = "Change many rows";
  private static final Set<String> MONEY =
      Set.of(
          "Fare", "Min price", "Max price", "Current price", "Cost", "Price", "Gap", "Coach cost");

  /**
   * Makes the change, and returns the number of rows that it altered. Arithmetic passes over cells
   * without a number, and rounds seats to whole ones and prices to the currency's smallest unit.
   */
  int apply(EditedGrid grid, List<Integer> rows, Money money) {
    List<Integer> live = rows.stream().filter(row -> !grid.isRemoved(row)).toList();
    if (how.equals("remove")) {
      live.forEach(row -> grid.setRemoved(row, true));
      return live.size();
    }
    List<Heading> headings =
        grid.headings().stream()
            .filter(each -> column.equals(each.name()) || column.equals(each.column().title()))
            .toList();
    Set<Integer> altered = new HashSet<>();
    for (Heading heading : headings) {
      UnaryOperator<String> change = how.equals("set") ? any -> amount : arithmetic(heading, money);
      for (int row : live) {
        String before = grid.text(row, heading);
        String after = change.apply(before);
        if (!after.equals(before)) {
          grid.type(row, heading, after);
          altered.add(row);
        }
      }
    }
    return altered.size();
  }

  private UnaryOperator<String> arithmetic(Heading heading, Money money) {
    if (!heading.isNumeric()) {
      throw new InvalidInputException(
          PLACE, column + " holds no numbers.", "Choose another column, or “Set to”.");
    }
    boolean percent = how.equals("percent");
    double by =
        FormDocument.readOne(
            PLACE,
            percent ? amount.replace("%", "") : amount,
            field -> field.number(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    return text ->
        TypedNumber.read(text).stream()
            .map(value -> percent ? value * (100 + by) / 100 : value + by)
            .mapToObj(value -> NumberText.plain(rounded(value, heading.column(), money)))
            .findFirst()
            .orElse(text);
  }

  private static double rounded(double value, Column column, Money money) {
    if (column.kind() == Column.Kind.WHOLE) {
      return Math.round(value);
    }
    return MONEY.contains(column.title()) ? money.rounded(value) : value;
  }
}
