package farebox.format.booking;

import farebox.engine.compiled.Supply;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.text.NumberText;
import farebox.engine.validation.FieldPath;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Validation;
import farebox.engine.validation.Wording;
import farebox.format.document.Document;
import farebox.format.document.Fields;
import farebox.format.document.Node;
import farebox.format.document.Value;
import farebox.format.file.FileBytes;
import farebox.format.run.RunRequestJson;
import farebox.format.sales.Names;
import farebox.format.table.CellAddress;
import farebox.format.table.CellFault;
import farebox.format.table.Column;
import farebox.format.table.References;
import farebox.format.table.Row;
import farebox.format.table.Table;
import farebox.format.table.TableFiles;
import farebox.format.table.TableFindings;
import farebox.format.table.TableReader;
import farebox.format.table.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads orders for the products of one network. */
public final class OrderReader {
  private static final int MAX_SEATS = 100_000;
  private static final int MAX_ROWS = 50_000;
  private static final double HIGHEST_PRICE = 1e12;

  private static final List<Column> COLUMNS =
      List.of(
          Column.required("reference", Column.Kind.TEXT, "booking", "booking reference", "pnr"),
          Column.required("product", Column.Kind.TEXT),
          Column.required("seats", Column.Kind.WHOLE),
          Column.required("price", Column.Kind.NUMBER, "fare"),
          Column.optional("cancelled", Column.Kind.FLAG, "canceled"));
  private static final List<String> HEADINGS = COLUMNS.stream().map(Column::title).toList();
  private static final Pattern BLANK_OR_DOTS = Pattern.compile("\\s*|\\.{1,2}");
  private static final List<String> FIELDS = List.of("reference", "product", "seats", "price");

  private final Supply supply;

  /** Made for the first id that is not exact, since most requests have none. */
  private @Nullable Names looseIds;

  public OrderReader(Supply supply) {
    this.supply = supply;
  }

  /** One row of a file, and its place there. */
  public record Line(Order order, boolean cancelled, String place) {}

  /** A file's rows, and what was odd about it without being wrong. */
  public record Sheet(List<Line> lines, List<Fault> warnings) {}

  /** Reads one order, or throws {@link InvalidInputException} with every fault. */
  public Order json(byte[] json) {
    return Document.read(json, value -> order(value.fields(FIELDS)));
  }

  /** Reads a CSV file or a workbook of one sheet for a travel date, or throws with every fault. */
  public Sheet table(String fileName, byte[] file, TravelDateCheck date) {
    Tables tables = TableFiles.read(fileName, file);
    List<Table> filled = tables.filled();
    if (filled.size() != 1) {
      throw FileBytes.fault(
          "It holds " + NumberText.count(filled.size(), "table") + ".",
          "Give one, with the columns reference, product, seats and price.");
    }
    var findings = new TableFindings();
    List<Row> rows = TableReader.rows(filled.get(0), COLUMNS, findings);
    if (rows.size() > MAX_ROWS) {
      throw FileBytes.fault("It has more than " + MAX_ROWS + " rows.", "Split it.");
    }
    date.check(filled.get(0), COLUMNS);
    var document =
        new Document(
            new Node.Sequence(
                CellAddress.ofTable(fileName), rows.stream().map(OrderReader::cells).toList()));
    List<Line> lines = document.top().list(this::line);
    List<Fault> faults = new ArrayList<>(Validation.listed(findings.faults(), CellFault::toFault));
    faults.addAll(document.placed(document.faults()));
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    List<Fault> warnings = new ArrayList<>(tables.warnings());
    warnings.addAll(Validation.listed(findings.warnings(), CellFault::toFault));
    return new Sheet(lines, warnings);
  }

  /**
   * Reads the id of one of the network's products. Dashes, case and spaces need not be exact, as
   * long as only one product fits.
   */
  public String product(Value value) {
    String id = value.text();
    if (!(value.node() instanceof Node.Text) || supply.productIndex(id) >= 0) {
      return id;
    }
    if (looseIds == null) {
      looseIds = new Names(ids());
    }
    Set<String> alike = looseIds.like(id);
    if (alike.size() == 1) {
      return alike.iterator().next();
    }
    value.reject(
        "The scenario has no product " + Wording.quoted(id) + ".",
        alike.isEmpty()
            ? Spelling.remedy(id, ids())
            : alike.stream()
                .sorted()
                .map(Wording::quoted)
                .collect(Collectors.joining(" or ", "Write exactly ", ".")));
    return id;
  }

  private List<String> ids() {
    return IntStream.range(0, supply.productCount())
        .mapToObj(product -> supply.product(product).id())
        .toList();
  }

  private static Node cells(Row row) {
    return new Node.Struct(row.address(), HEADINGS, COLUMNS.stream().map(row::get).toList());
  }

  private Line line(Value row) {
    Fields fields = row.fields(HEADINGS);
    return new Line(
        order(fields),
        fields.get("cancelled").orElse(false, Value::flag),
        row.node().origin().describe(FieldPath.ROOT));
  }

  private Order order(Fields fields) {
    return new Order(
        reference(fields.get("reference")),
        product(fields.get("product")),
        (int) fields.get("seats").whole(1, MAX_SEATS),
        fields.get("price").number(0, HIGHEST_PRICE));
  }

  private static String reference(Value value) {
    String reference = RunRequestJson.name(value);
    // An address cannot end in dots alone, so such a booking could never be cancelled.
    if (value.node() instanceof Node.Text && BLANK_OR_DOTS.matcher(reference).matches()) {
      value.fault("It is empty, or only dots.", "Give the reservation system's reference.");
    } else if (value.node().origin() instanceof CellAddress && References.isRounded(reference)) {
      value.fault(
          "A spreadsheet has rounded it to "
              + Wording.quoted(reference)
              + ", which other bookings may share.",
          "Give the file as the reservation system wrote it.");
    }
    return reference;
  }
}
