package farebox.server.scenario.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The unsaved changes to a scenario, as they are stored.
 *
 * @param tables by title
 * @param faults what stood in the way when saving was last tried
 */
public record Edits(Map<String, TableEdits> tables, List<GridFault> faults) {

  public static Edits none() {
    return new Edits(new HashMap<>(), new ArrayList<>());
  }

  public int count() {
    return tables.values().stream().mapToInt(TableEdits::count).sum();
  }
}
