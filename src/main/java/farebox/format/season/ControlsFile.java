package farebox.format.season;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.engine.season.DateControls;
import farebox.format.ScenarioFiles;
import farebox.format.file.FileBytes;
import farebox.format.run.ResultsJson;
import farebox.format.season.ControlRows.Row;
import farebox.format.table.Cell;
import farebox.format.table.Csv;
import farebox.format.table.Excel;
import farebox.format.table.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Controls as a table with a row for each fare, by date, product and price. A large line has a
 * million rows, so they are made as they are written.
 */
public final class ControlsFile {

  /** A workbook is made a sheet at a time, so this bounds its memory. */
  private static final int ROWS_A_SHEET = 200_000;

  /** The JSON form. */
  public record Document(
      LocalDateTime asOf, String currency, List<Fault> notes, Iterable<Row> controls) {}

  private final String currency;
  private final LocalDateTime asOf;
  private final List<Fault> notes;
  private final Collection<ControlRows> networks;
  private final List<Supplier<List<Row>>> dates;

  /**
   * Controls whose rows are made a date at a time.
   *
   * @param networks those from which the rows come
   */
  public ControlsFile(
      String currency,
      LocalDateTime asOf,
      List<Fault> notes,
      Collection<ControlRows> networks,
      List<Supplier<List<Row>>> dates) {
    this.currency = currency;
    this.asOf = asOf;
    this.notes = notes;
    this.networks = networks;
    this.dates = dates;
  }

  /** The controls of one network. */
  public static ControlsFile of(
      Scenario scenario, LocalDateTime asOf, List<DateControls> dates, List<Fault> notes) {
    var rows = new ControlRows(scenario.network());
    return new ControlsFile(
        scenario.currency(),
        asOf,
        notes,
        List.of(rows),
        dates.stream()
            .<Supplier<List<Row>>>map(date -> () -> rows.of(date.date(), date.controls()))
            .toList());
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
    return dates.stream().mapToLong(date -> date.get().size()).sum();
  }

  public Document document() {
    return new Document(
        asOf,
        currency,
        notes,
        () -> dates.stream().flatMap(date -> date.get().stream()).iterator());
  }

  public void writeCsv(OutputStream out) throws IOException {
    Stream<List<Cell>> body =
        dates.stream().flatMap(date -> table("", date.get()).rows().stream().skip(1));
    Stream<List<Cell>> rows = Stream.concat(table("", List.of()).rows().stream(), body);
    Csv.write(rows, networks.stream().flatMap(ControlRows::names), out);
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
    return table("Controls", dates.stream().flatMap(date -> date.get().stream()).toList());
  }

  private static Table nextSheet(int number, Iterator<Row> rows) {
    List<Row> own = new ArrayList<>();
    while (rows.hasNext() && own.size() < ROWS_A_SHEET) {
      own.add(rows.next());
    }
    return table(number == 1 ? "Controls" : "Controls " + number, own);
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
