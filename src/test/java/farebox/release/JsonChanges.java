package farebox.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists where today's JSON departs from the release's. A field that was added is no change. */
public final class JsonChanges {

  private static final double ROUNDING = 1e-6;

  private final Set<String> free;
  private final List<String> changes = new ArrayList<>();

  private JsonChanges(Set<String> free) {
    this.free = free;
  }

  /**
   * Every field that is gone, and every value that differs by more than rounding.
   *
   * @param free the names of fields that must be there, but may hold another value
   */
  public static List<String> between(JsonNode released, JsonNode today, Set<String> free) {
    var found = new JsonChanges(free);
    found.compare("", released, today);
    return found.changes;
  }

  private void compare(String path, JsonNode released, JsonNode today) {
    if (released.isObject() && today.isObject()) {
      for (Map.Entry<String, JsonNode> field : released.properties()) {
        String name = field.getKey();
        if (!today.has(name)) {
          changes.add(path + "/" + name + " is gone");
        } else if (!free.contains(name)) {
          compare(path + "/" + name, field.getValue(), today.get(name));
        }
      }
    } else if (released.isArray() && today.isArray()) {
      if (released.size() != today.size()) {
        changes.add("%s had %d items, and has %d".formatted(path, released.size(), today.size()));
        return;
      }
      for (int i = 0; i < released.size(); i++) {
        compare(path + "/" + i, released.get(i), today.get(i));
      }
    } else if (!released.equals(today) && !differByRounding(released, today)) {
      changes.add("%s was %s, and is %s".formatted(path, released, today));
    }
  }

  private static boolean differByRounding(JsonNode released, JsonNode today) {
    return released.isNumber()
        && today.isNumber()
        && Math.abs(released.asDouble() - today.asDouble())
            <= ROUNDING * Math.max(1, Math.abs(released.asDouble()));
  }
}
