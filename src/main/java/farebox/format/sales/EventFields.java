package farebox.format.sales;

import farebox.engine.history.Event;
import farebox.engine.validation.Spelling;
import farebox.format.table.Field;
import farebox.format.table.RowStream;
import farebox.format.table.Stamp;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a calendar of events. */
final class EventFields {

  private static final int MAX_FACTOR = 100;

  private final RowStream rows;
  private final Items items;
  private final RowNotes notes;
  private final Field date;
  private final Field event;
  private final Field until;
  private final Field service;
  private final Field factor;
  private final Field exclude;
  private final Map<String, String> spellings = new HashMap<>();

  EventFields(RowStream rows, Items items, RowNotes notes) {
    this.rows = rows;
    this.items = items;
    this.notes = notes;
    date = rows.field(ExportColumns.DATE);
    event = rows.field(ExportColumns.EVENT);
    until = rows.field(ExportColumns.UNTIL);
    service = rows.field(ExportColumns.SERVICE);
    factor = rows.field(ExportColumns.FACTOR);
    exclude = rows.field(ExportColumns.EXCLUDE);
  }

  /** The row that the stream stands at; null if it is faulty or left out. */
  @Nullable Event read() {
    int faults = rows.faultCount();
    Stamp first = date.date();
    String name = event.text();
    if (first == null || name.isEmpty()) {
      if (rows.faultCount() == faults) {
        (first == null ? date : event)
            .fault("The cell is empty.", "Fill it in, or delete the row.");
      }
      return null;
    }
    Stamp last = until.date();
    if (last != null && last.day() < first.day()) {
      until.fault("The event ends before it starts.", "Swap its dates.");
    }
    double given = factor.number(0, MAX_FACTOR);
    boolean excluded = exclude.flag();
    String written = service.text();
    boolean isForAll = Field.isNothing(written) || written.matches("(?i)\\*|all( services)?");
    String only = isForAll ? null : items.service(written).orElse(null);
    if (only == null && !isForAll) {
      notes.add(RowNotes.Cause.UNKNOWN_SERVICE, rows.number(), written);
      return null;
    }
    return new Event(
        spellings.computeIfAbsent(Spelling.folded(name), same -> name),
        first.day(),
        (last == null ? first : last).day(),
        only,
        Double.isNaN(given) ? null : given,
        excluded);
  }
}
