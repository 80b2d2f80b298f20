package farebox.format.table;

import farebox.format.document.Node;
import java.util.List;

/**
 * One row of data. Reading a cell reports its fault, so read each once. An empty cell gives {@link
 * Node.Absent}, and a faulty one {@link Node.Unreadable}.
 */
public final class Row {

  private final TableReader reader;
  private final int index;

  Row(TableReader reader, int index) {
    this.reader = reader;
    this.index = index;
  }

  public CellAddress address() {
    return reader.address(index, "");
  }

  /** The address of the cell at a position, counted from 0, of a repeated column. */
  public CellAddress address(Column column, int position) {
    return reader.address(index, column, position);
  }

  /** The cell as it stands; blank if the table lacks the column. It reports no fault. */
  public Cell cell(Column column) {
    return reader.cell(index, column);
  }

  /** A cell as a node with its {@link CellAddress}; a repeated column as a sequence of them. */
  public Node get(Column column) {
    List<Node> cells = reader.read(index, column);
    if (cells.isEmpty()) {
      CellAddress at = reader.address(index, column.title());
      return column.required() ? new Node.Unreadable(at) : new Node.Absent(at);
    }
    Node first = cells.get(0);
    if (column.repeats() == Column.Repeats.NO) {
      return first;
    }
    if (column.repeats() == Column.Repeats.IN_ORDER) {
      cells.removeIf(Node.Absent.class::isInstance);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1) instanceof Node.Absent) {
      cells.remove(cells.size() - 1);
    }
    return cells.isEmpty() ? first : new Node.Sequence(first.origin(), cells);
  }
}
