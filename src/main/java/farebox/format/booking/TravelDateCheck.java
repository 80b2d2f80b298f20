package farebox.format.booking;

import farebox.engine.model.InvalidInputException;
import farebox.engine.text.NumberText;
import farebox.engine.validation.FieldPath;
import farebox.format.document.Node;
import farebox.format.table.Column;
import farebox.format.table.Row;
import farebox.format.table.Table;
import farebox.format.table.TableFindings;
import farebox.format.table.TableReader;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps an export of many dates from being booked whole on one departure. The dates are not stored.
 *
 * @param date the departure's travel date
 * @param today in the departure's zone
 */
public record TravelDateCheck(LocalDate date, LocalDate today) {
  private static final Column TRAVEL_DATE =
      Column.optional(
          "travel date",
          Column.Kind.DATE,
          "service date",
          "departure date",
          "date of travel",
          "journey date",
          "trip date",
          "departure",
          "departs",
          "departs at");

  /** This may be the day of the booking, which a day that is still to come cannot be. */
  private static final Column ANY_DATE = Column.optional("date", Column.Kind.DATE, "day");

  /**
   * Refuses a table that has a row for another date. A cell that is no date is passed over, since
   * such a column may mean something else.
   */
  void check(Table table, List<Column> others) {
    List<Column> columns =
        Stream.concat(others.stream(), Stream.of(TRAVEL_DATE, ANY_DATE)).toList();
    List<Node.Text> wrong = new ArrayList<>();
    for (Row row : TableReader.rows(table, columns, new TableFindings())) {
      if (row.get(TRAVEL_DATE) instanceof Node.Text cell) {
        if (!dayOf(cell).equals(date)) {
          wrong.add(cell);
        }
      } else if (row.get(ANY_DATE) instanceof Node.Text cell
          && !dayOf(cell).equals(date)
          && dayOf(cell).isAfter(today)) {
        wrong.add(cell);
      }
    }
    if (!wrong.isEmpty()) {
      throw new InvalidInputException(
          wrong.get(0).origin().describe(FieldPath.ROOT),
          "This departure is on %s, but the file has %s for other dates, the first for %s."
              .formatted(date, NumberText.count(wrong.size(), "row"), dayOf(wrong.get(0))),
          "Keep only the rows of "
              + date
              + ". If the dates are not travel dates, delete the column.");
    }
  }

  private static LocalDate dayOf(Node.Text cell) {
    return LocalDate.from(
        DateTimeFormatter.ISO_LOCAL_DATE.parse(cell.value(), new ParsePosition(0)));
  }
}
