package farebox.format.season;

import farebox.engine.controls.Controls;
import farebox.engine.history.Item;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.season.DateControls;
import farebox.format.ScenarioFiles;
import farebox.format.file.FileBytes;
import farebox.format.run.ResultsJson;
import farebox.format.table.Cell;
import farebox.format.table.Csv;
import farebox.format.table.Excel;
import farebox.format.table.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Controls as a table with a row for each fare, by date, product and price. A large line has a
 * million rows, so they are made as they are written.
 */
public final class ControlsFile {

  /** A workbook is made a sheet at a time, so this bounds its memory. */
  private static final int ROWS_A_SHEET = 200_000;

  /**
   * One fare on sale.
   *
   * @param seatsAuthorised null for an unreserved ticket, which has no limit
   */
  public record Row(
      LocalDate date,
      String product,
      String service,
      String from,
      String to,
      String cabin,
      double price,
      int seatsProtected,
      @Nullable Integer seatsAuthorised) {}

  /** The JSON form. */
  public record Document(
      LocalDateTime asOf, String currency, List<Fault> notes, Iterable<Row> controls) {}

  private final Scenario scenario;
  private final List<Item> items;
  private final LocalDateTime asOf;
  private final List<DateControls> dates;
  private final List<Fault> notes;

  public ControlsFile(
      Scenario scenario, LocalDateTime asOf, List<DateControls> dates, List<Fault> notes) {
    this.scenario = scenario;
    this.items = Item.allOf(scenario.network());
    this.asOf = asOf;
    this.dates = dates;
    this.notes = notes;
  }

  /** Refuses a name that says no kind of file, so call it before any long work. */
  public static void checkName(Path file) {
    if (Stream.of(".csv", ".csv.gz", ".xlsx", ".json", ".json.gz")
        .noneMatch(ending -> FileBytes.hasExtension(file, ending))) {
      throw new InvalidInputException(
          file.toString(),
          "Its ending does not say what kind of file to write.",
          "End it in .csv, .xlsx or .json.");
    }
  }

  /** Writes the kind of file that the name says. */
  public void write(Path file) {
    checkName(file);
    FileBytes.replace(
        file,
        out -> {
          if (FileBytes.hasExtension(file, ".xlsx")) {
            out.write(workbook());
          } else if (ScenarioFiles.namesJson(file)) {
            ResultsJson.write(document(), out);
          } else {
            writeCsv(out);
          }
        });
  }

  public long rowCount() {
    return dates.stream()
        .flatMap(date -> date.controls().byProduct().stream())
        .mapToLong(List::size)
        .sum();
  }

  public Document document() {
    return new Document(
        asOf,
        scenario.currency(),
        notes,
        () -> dates.stream().flatMap(date -> rowsOf(date).stream()).iterator());
  }

  public void writeCsv(OutputStream out) throws IOException {
    Stream<List<Cell>> body =
        dates.stream().flatMap(date -> table("", rowsOf(date)).rows().stream().skip(1));
    Stream<List<Cell>> rows = Stream.concat(table("", List.of()).rows().stream(), body);
    Csv.write(rows, items.stream().map(Item::toString), out);
  }

  /** The controls on as many sheets as they need, and then the notes. */
  public byte[] workbook() {
    Iterator<Row> rows = document().controls().iterator();
    int sheets = (int) Math.max(1, (rowCount() + ROWS_A_SHEET - 1) / ROWS_A_SHEET);
    Table remarks =
        Table.of("Notes", notes)
            .text("About", Fault::place)
            .text("Note", Fault::cause)
            .text("What to do", Fault::remedy)
            .build();
    return Excel.write(
        () ->
            IntStream.rangeClosed(1, sheets + 1)
                .mapToObj(sheet -> sheet > sheets ? remarks : nextSheet(sheet, rows))
                .iterator());
  }

  /** All rows as one table, for a line that is small enough to show. */
  public Table table() {
    return table("Controls", dates.stream().flatMap(date -> rowsOf(date).stream()).toList());
  }

  private static Table nextSheet(int number, Iterator<Row> rows) {
    List<Row> own = new ArrayList<>();
    while (rows.hasNext() && own.size() < ROWS_A_SHEET) {
      own.add(rows.next());
    }
    return table(number == 1 ? "Controls" : "Controls " + number, own);
  }

  private List<Row> rowsOf(DateControls date) {
    List<Row> rows = new ArrayList<>();
    for (Item item : items) {
      boolean reserved =
          scenario.network().products().get(item.productIndex()).route() instanceof Route.Reserved;
      for (Controls.Fare fare : date.controls().byProduct().get(item.productIndex())) {
        rows.add(
            new Row(
                date.date(),
                item.product(),
                item.service(),
                item.from(),
                item.to(),
                item.cabin(),
                fare.price(),
                fare.seatsProtected(),
                reserved ? fare.seatsAuthorised() : null));
      }
    }
    return rows;
  }

  private static Table table(String name, List<Row> rows) {
    return Table.of(name, rows)
        .text("Travel date", row -> row.date().toString())
        .text("Product", Row::product)
        .text("Service", Row::service)
        .text("From", Row::from)
        .text("To", Row::to)
        .text("Cabin", Row::cabin)
        .number("Price", Row::price)
        .number("Seats protected", Row::seatsProtected)
        .number("Seats authorised", Row::seatsAuthorised)
        .build();
  }
}
