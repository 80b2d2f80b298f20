package farebox.format.workbook;

import farebox.format.document.Node;
import farebox.format.document.Origin;
import farebox.format.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Makes the object that JSON would hold for a row. */
final class StructBuilder {

  private final Origin origin;
  private final List<String> names = new ArrayList<>();
  private final List<Node> values = new ArrayList<>();

  StructBuilder(Origin origin) {
    this.origin = origin;
  }

  StructBuilder put(String name, Node value) {
    names.add(name);
    values.add(value);
    return this;
  }

  /** A nested list with one node for each row of a child table; absent if there is none. */
  StructBuilder put(String name, List<Row> rows, Function<Row, Node> node) {
    return put(
        name,
        rows.isEmpty()
            ? new Node.Absent(origin)
            : new Node.Sequence(rows.get(0).address(), rows.stream().map(node).toList()));
  }

  void putIfPresent(String name, Node value) {
    if (!(value instanceof Node.Absent)) {
      put(name, value);
    }
  }

  Node build() {
    return new Node.Struct(origin, List.copyOf(names), List.copyOf(values));
  }

  /** Absent if all its cells are empty. */
  Node buildIfAny() {
    return values.stream().allMatch(Node.Absent.class::isInstance)
        ? new Node.Absent(origin)
        : build();
  }
}
