package farebox.server.scenario.grid;

import farebox.format.table.Cell;
import java.util.Locale;

/**
 * One difference between two versions of a table.
 *
 * @param column empty where a whole row was added or removed; its cells are then told as one text
 */
public record Change(Kind kind, String table, RowKey row, String column, Cell was, Cell is) {
  /** What happened. */
  public enum Kind {
    ADDED,
    REMOVED,
    CHANGED
  }

  /** The kind as pages and JSON spell it. */
  public String verb() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** What stands there now, in a few words. */
  public String outcome() {
    return switch (kind) {
      case ADDED -> "Added, with " + after();
      case REMOVED -> "Removed";
      case CHANGED -> column + ": " + (is.isBlank() ? "empty" : after());
    };
  }

  public String before() {
    return was.text();
  }

  public String after() {
    return is.text();
  }
}
