package farebox.format.table;

import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.document.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a table against the columns that it should have. Headings may come in any order, below a
 * title; empty rows are skipped. Every fault goes to the findings with its cell, and reading goes
 * on.
 */
public final class TableReader {

  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "subtotal");

  private final Table table;
  private final List<Column> columns;
  private final TableFindings findings;
  private final Header header;
  private final Numbers numbers;
  private final DateTimes dates;
  private final List<Integer> body;

  private TableReader(Table table, List<Column> columns, TableFindings findings) {
    this.table = table;
    this.columns = columns;
    this.findings = findings;
    this.header = new Header(table, columns, findings);
    this.body = header.row() < 0 ? List.of() : bodyRows(table, header.row());
    this.numbers =
        new Numbers(table.decimalPoint(), () -> cells(Column::holdsNumbers), this::cells, findings);
    this.dates = new DateTimes(() -> cells(column -> column.kind() == Column.Kind.DATE), findings);
  }

  /** The rows of data. A heading that is not among the columns is named in the findings. */
  public static List<Row> rows(Table table, List<Column> columns, TableFindings findings) {
    TableReader reader = new TableReader(table, columns, findings);
    reader.checkStrayCells();
    reader.warnOfTotals();
    return reader.body.stream().map(index -> new Row(reader, index)).toList();
  }

  /** The headings beyond the expected ones, for a table whose columns the user names. */
  public static List<String> otherHeadings(Table table, List<Column> expected) {
    int row = Header.rowOf(table, expected);
    List<Cell> headings = row < 0 ? List.of() : table.rows().get(row);
    return headings.stream()
        .map(Cell::text)
        .filter(heading -> !heading.isEmpty() && !Header.isExpected(heading, expected))
        .toList();
  }

  /** A header that stands again further down, as after pasting two exports together, is no data. */
  private static List<Integer> bodyRows(Table table, int header) {
    List<List<Cell>> rows = table.rows();
    boolean severalColumns = rows.get(header).size() > 1;
    return IntStream.range(header + 1, rows.size())
        .filter(row -> !rows.get(row).stream().allMatch(Cell::isBlank))
        .filter(row -> !(severalColumns && rows.get(row).equals(rows.get(header))))
        .boxed()
        .toList();
  }

  private Stream<Cell> cells(Predicate<Column> wanted) {
    return columns.stream()
        .filter(wanted)
        .flatMap(column -> header.positionsOf(column).stream())
        .flatMap(this::cells);
  }

  private Stream<Cell> cells(int position) {
    return body.stream().map(row -> table.cell(row, position));
  }

  private void checkStrayCells() {
    Set<Integer> reported = new HashSet<>();
    for (int row : body) {
      for (int position = 0; position < table.rows().get(row).size(); position++) {
        Cell cell = table.cell(row, position);
        if (!cell.isBlank() && header.heading(position).isEmpty() && reported.add(position)) {
          findings.fault(
              header.address(row, position),
              Wording.quoted(cell.text()) + " stands in a column without a heading.",
              "Give the column its heading, or empty it. In CSV, quote a value that holds a comma.");
        }
      }
    }
  }

  /** It is read all the same, since a name may be just that word. */
  private void warnOfTotals() {
    if (body.size() > 1) {
      int last = body.get(body.size() - 1);
      if (isTotal(table.cell(last, 0))) {
        findings.warn(
            header.address(last, 0),
            "The last row looks like totals, but was read as data.",
            "If it is totals, delete it.");
      }
    }
  }

  static boolean isTotal(Cell cell) {
    return TOTALS.contains(Spelling.folded(cell.text()));
  }

  CellAddress address(int row, String heading) {
    return new CellAddress(table.name(), row + 1, 0, heading);
  }

  CellAddress address(int row, Column column, int position) {
    return header.address(row, List.copyOf(header.positionsOf(column)).get(position));
  }

  Cell cell(int row, Column column) {
    Collection<Integer> positions = header.positionsOf(column);
    return positions.isEmpty() ? Cell.blank() : table.cell(row, positions.iterator().next());
  }

  /** The row's cells under a column or a series; none if the table lacks it. */
  List<Node> read(int row, Column column) {
    List<Node> nodes = new ArrayList<>();
    for (int position : header.positionsOf(column)) {
      CellAddress at = header.address(row, position);
      try {
        nodes.add(node(table.cell(row, position), column.kind(), at));
      } catch (BadCellException bad) {
        bad.report(at, findings);
        nodes.add(new Node.Unreadable(at));
      }
    }
    return nodes;
  }

  private Node node(Cell cell, Column.Kind kind, CellAddress at) throws BadCellException {
    if (cell.isBlank()) {
      return new Node.Absent(at);
    }
    BadCellException.check(cell, kind);
    return switch (kind) {
      case TEXT -> new Node.Text(at, cell.text());
      case NUMBER, WHOLE, SHARE -> new Node.Numeric(at, numbers.read(cell, kind, at));
      case TIME -> new Node.Text(at, Times.read(cell).toString());
      case FLAG -> new Node.Flag(at, Flags.read(cell));
      case DATE -> new Node.Text(at, dates.read(cell, at).toString());
    };
  }
}
