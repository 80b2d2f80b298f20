package farebox.format.document;

import farebox.engine.validation.FieldPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value in a document. JSON and tables both become this tree, so one reader serves both. */
public sealed interface Node {

  Origin origin();

  /** The origin of the value at a path, or of the nearest value above it that is there. */
  default Origin originOf(FieldPath path) {
    FieldPath parent = path.parent();
    Node found = find(path);
    if (found != null) {
      return found.origin();
    }
    return parent == null ? origin() : originOf(parent);
  }

  private @Nullable Node find(FieldPath path) {
    FieldPath parent = path.parent();
    if (parent == null) {
      return this;
    }
    Node above = find(parent);
    String name = path.name();
    if (name != null) {
      return above instanceof Struct struct ? struct.get(name) : null;
    }
    return above instanceof Sequence list && path.index() < list.items().size()
        ? list.items().get(path.index())
        : null;
  }

  /** Named values. A name may occur twice, which its reader reports. */
  record Struct(Origin origin, List<String> names, List<Node> values) implements Node {
    @Nullable Node get(String name) {
      int index = names.indexOf(name);
      return index < 0 ? null : values.get(index);
    }
  }

  record Sequence(Origin origin, List<Node> items) implements Node {}

  record Text(Origin origin, String value) implements Node {}

  /** A number: a {@code Long} where a double would lose digits of it, else a {@code Double}. */
  record Numeric(Origin origin, Number value) implements Node {}

  record Flag(Origin origin, boolean value) implements Node {}

  /** A null, an empty cell or a field left out. */
  record Absent(Origin origin) implements Node {}

  /** A value whose fault has been reported already. */
  record Unreadable(Origin origin) implements Node {}
}
