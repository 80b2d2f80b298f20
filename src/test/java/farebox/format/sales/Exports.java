package farebox.format.sales;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.history.Item;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.text.NumberText;
import farebox.format.file.InputFile;
import farebox.format.table.NamedColumns;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;

/** Reads small synthetic exports, and writes their sales as lines that are easy to compare. */
final class Exports {

  static final ZoneId PARIS = ZoneId.of("Europe/Paris");
  static final AsOf LATER = replay("2027-01-01T00:00");

  private Exports() {}

  static AsOf replay(String time) {
    return new AsOf(LocalDateTime.parse(time), true);
  }

  static InputFile file(String text) {
    return InputFile.of("export.csv", text.getBytes(UTF_8));
  }

  static SalesFiles files(InputFile... sales) {
    return new SalesFiles(List.of(sales), List.of(), List.of(), NamedColumns.NONE, PARIS);
  }

  static SalesExport read(String text) {
    return files(file(text)).read(null, LATER);
  }

  /** Such as "7 Ash-Birch 2026-03-20: 2 at 12.5, 2026-03-02T18:05, until 2026-03-03T09:00". */
  static List<String> lines(SalesExport export) {
    SalesHistory history = export.history();
    Sales sales = history.sales();
    return IntStream.range(0, sales.size())
        .mapToObj(
            row -> {
              Item item = history.items().get(sales.item(row));
              return "%s %s-%s %s: %s"
                  .formatted(
                      item.service(),
                      item.from(),
                      item.to(),
                      LocalDays.date(sales.travelDay(row)),
                      sale(sales, row));
            })
        .toList();
  }

  /** As {@link #lines}, without what was sold and for when. */
  static List<String> sales(SalesExport export) {
    Sales sales = export.history().sales();
    return IntStream.range(0, sales.size()).mapToObj(row -> sale(sales, row)).toList();
  }

  /** Such as "SENT_AGAIN 2". */
  static List<String> causes(SalesExport export) {
    return export.rowNotes().stream().map(note -> note.cause() + " " + note.rows()).toList();
  }

  private static String sale(Sales sales, int row) {
    return sales.seats(row)
        + (Double.isNaN(sales.price(row)) ? "" : " at " + NumberText.plain(sales.price(row)))
        + (Double.isNaN(sales.bookedAt(row)) ? "" : ", " + time(sales.bookedAt(row)))
        + (sales.isCancelled(row) ? ", until " + time(sales.cancelledAt(row)) : "");
  }

  private static String time(double time) {
    return Double.isFinite(time) ? LocalDays.dateTime(time).toString().replace("T00:00", "") : "?";
  }
}
