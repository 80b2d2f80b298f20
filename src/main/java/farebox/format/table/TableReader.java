package farebox.format.table;

import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.document.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a table against the columns that it should have. Headings may come in any order, below a
 * title; empty rows are skipped. Every fault goes to the findings with its cell, and reading goes
 * on.
 */
public final class TableReader {

  private static final Set<String> YES =
      Set.of("yes", "y", "true", "1", "x", "ja", "wahr", "oui", "vrai");
  private static final Set<String> NO =
      Set.of("no", "n", "false", "0", "nein", "falsch", "non", "faux");

  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt");

  private final Table table;
  private final List<Column> columns;
  private final TableFindings findings;
  private final Header header;
  private final Numbers numbers;
  private final List<Integer> body;

  private TableReader(Table table, List<Column> columns, TableFindings findings) {
    this.table = table;
    this.columns = columns;
    this.findings = findings;
    this.header = new Header(table, columns, findings);
    this.body = header.row() < 0 ? List.of() : bodyRows(table, header.row());
    this.numbers = new Numbers(table.decimalPoint(), this::numericCells, findings);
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

  private Stream<Cell> numericCells() {
    return columns.stream()
        .filter(Column::holdsNumbers)
        .flatMap(column -> header.positionsOf(column).stream())
        .flatMap(position -> body.stream().map(row -> table.cell(row, position)));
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
      if (TOTALS.contains(Spelling.folded(table.cell(last, 0).text()))) {
        findings.warn(
            header.address(last, 0),
            "The last row looks like totals, but was read as data.",
            "If it is totals, delete it.");
      }
    }
  }

  CellAddress address(int row, String heading) {
    return new CellAddress(table.name(), row + 1, 0, heading);
  }

  CellAddress address(int row, Column column, int position) {
    return header.address(row, List.copyOf(header.positionsOf(column)).get(position));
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
    if (cell instanceof Cell.Broken) {
      throw new BadCellException(
          "The cell has no value, only " + Wording.quoted(cell.text()) + ".",
          "Mend or calculate its formula, and save the workbook again.");
    }
    if (cell instanceof Cell.Moment && kind != Column.Kind.TIME) {
      throw new BadCellException(
          "The spreadsheet has made a date or a time of it.",
          "Format the cell as text or as a number, and type it again.");
    }
    return switch (kind) {
      case TEXT -> new Node.Text(at, cell.text());
      case NUMBER, WHOLE, SHARE -> new Node.Numeric(at, numbers.read(cell, kind, at));
      case TIME -> new Node.Text(at, Times.read(cell).toString());
      case FLAG -> new Node.Flag(at, flag(cell.text()));
    };
  }

  private static boolean flag(String text) throws BadCellException {
    // Data frames write a column of 0 and 1 as 0.0 and 1.0.
    String word = text.toLowerCase(Locale.ROOT).replaceFirst("^([01])[.,]0+$", "$1");
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new BadCellException(
          Wording.quoted(text) + " is neither yes nor no.", "Write yes or no.");
    }
    return YES.contains(word);
  }
}
