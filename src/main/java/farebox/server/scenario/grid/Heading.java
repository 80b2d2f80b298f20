package farebox.server.scenario.grid;

import farebox.format.table.Column;
import farebox.format.workbook.ScenarioTable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One column of a grid.
 *
 * @param name such as "Seats" or "Fare 2". A series is numbered even if it has one column, so that
 *     the name lasts as the series grows
 * @param number its place in its series, from 1
 */
public record Heading(String name, Column column, int number) {
  private static final Pattern NUMBERED = Pattern.compile(".* ([1-9]\\d{0,3})");

  static Heading of(Column column, int number) {
    boolean single = column.repeats() == Column.Repeats.NO;
    return new Heading(single ? column.title() : column.title() + " " + number, column, number);
  }

  /** The column of this name that a table has, or may grow to have. */
  public static Optional<Heading> named(String name, ScenarioTable table) {
    Matcher numbered = NUMBERED.matcher(name);
    int number = numbered.matches() ? Integer.parseInt(numbered.group(1)) : 1;
    return table.columns().stream()
        .map(column -> of(column, number))
        .filter(heading -> heading.name().equals(name))
        .findFirst();
  }

  public boolean isNumeric() {
    return switch (column.kind()) {
      case NUMBER, WHOLE, SHARE -> true;
      case TEXT, DATE, TIME, FLAG -> false;
    };
  }
}
