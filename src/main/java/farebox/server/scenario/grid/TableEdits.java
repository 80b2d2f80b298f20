package farebox.server.scenario.grid;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The unsaved changes to one table, as they are stored. A row keeps its number while others come
 * and go: a new row takes the next free one, wherever it stands.
 *
 * @param typed by row and heading, exactly as typed
 * @param addedBelow for each new row, oldest first, the row above it; 0 for the top
 * @param widths the columns that a series has grown to, by its title
 */
public record TableEdits(
    Map<Integer, Map<String, String>> typed,
    Set<Integer> removed,
    Map<Integer, Integer> addedBelow,
    Map<String, Integer> widths) {

  static TableEdits none() {
    return new TableEdits(new HashMap<>(), new HashSet<>(), new LinkedHashMap<>(), new HashMap<>());
  }

  /** The cells typed and the rows removed. */
  int count() {
    return removed.size() + typed.values().stream().mapToInt(Map::size).sum();
  }
}
