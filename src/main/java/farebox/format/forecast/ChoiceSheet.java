package farebox.format.forecast;

import farebox.engine.validation.Spelling;
import farebox.format.table.Cell;
import farebox.format.table.Column;
import farebox.format.table.Column.Kind;
import farebox.format.table.ColumnMapping;
import farebox.format.table.Table;
import farebox.format.table.TableInput;
import farebox.format.table.TypedRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The rows of a table of choices, with its key columns apart from all the others. */
final class ChoiceSheet {

  private static final String ROW_NAMES = "Row names";

  /** What R and pandas call the column in which they save their row names. */
  private static final Pattern INDEX = Pattern.compile("|rownames?|unnamed0|index");

  private final ColumnMapping mapping;
  private final List<Column> columns = new ArrayList<>();
  private final List<Column> others = new ArrayList<>();
  private final List<TypedRow> rows;

  ChoiceSheet(TableInput input, Table table, ColumnMapping mapping) {
    this.mapping = mapping;
    List<String> headings = new ArrayList<>(mapping.headings());
    boolean hasRowNames =
        !mapping.positions().containsValue(0)
            && INDEX.matcher(Spelling.folded(headings.get(0))).matches()
            && mapping.samples().stream().anyMatch(row -> !row.get(0).isEmpty());
    if (hasRowNames) {
      headings.set(0, ROW_NAMES);
      input.warn(
          mapping.address(),
          "The first column holds the names of the rows, so it was left out.",
          "If it is an attribute, give it a heading that says so.");
    }
    for (int at = 0; at < headings.size(); at++) {
      boolean isKey = mapping.positions().containsValue(at) || (at == 0 && hasRowNames);
      columns.add(Column.required(headings.get(at), isKey ? Kind.TEXT : Kind.NUMBER));
      if (!isKey && !headings.get(at).isEmpty()) {
        others.add(columns.get(at));
      }
    }
    List<List<Cell>> cells = new ArrayList<>(table.rows());
    cells.set(mapping.headerRow() - 1, headings.stream().map(Cell::of).toList());
    rows =
        input.rows(
            new Table(table.name(), hasRowNames ? cells : table.rows(), table.decimalPoint()),
            columns.stream().filter(column -> !column.title().isEmpty()).toList());
  }

  List<TypedRow> rows() {
    return rows;
  }

  /** The column that a key was found in, to be read as text. */
  Optional<Column> key(Column key) {
    return Optional.ofNullable(mapping.positions().get(key)).map(columns::get);
  }

  /** The columns that are no keys, to be read as numbers. */
  List<Column> others() {
    return others;
  }
}
