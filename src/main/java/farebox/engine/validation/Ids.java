package farebox.engine.validation;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The items of one list by their ids, which must be unique, and the references to them. */
final class Ids<T> {

  /** A search for the intended id reads every id, so only the first faults get one. */
  private static final int MAX_SUGGESTIONS = 20;

  private final Map<String, T> items = new LinkedHashMap<>();
  private final String noun;
  private final Checks checks;
  private int suggestions;

  private Ids(String noun, Checks checks) {
    this.noun = noun;
    this.checks = checks;
  }

  /** Checks that the list has items, each with an id of its own. */
  static <T> Ids<T> check(
      FieldPath at, List<T> list, Function<T, String> idOf, String noun, Checks checks) {
    Ids<T> ids = new Ids<>(noun, checks);
    checks.size(at, list, noun, Limits.VALUES);
    for (int i = 0; i < list.size(); i++) {
      String id = idOf.apply(list.get(i));
      FieldPath place = at.item(i).field("id");
      if (checks.name(place, id) && ids.items.putIfAbsent(id, list.get(i)) != null) {
        String cause = "An earlier " + noun + " is also called " + Wording.quoted(id) + ".";
        checks.fault(place, cause, "Give each " + noun + " an id of its own.");
      }
    }
    return ids;
  }

  Collection<T> all() {
    return items.values();
  }

  /** The same for a list that may be empty. */
  static <T> Ids<T> checkIfAny(
      FieldPath at, List<T> list, Function<T, String> idOf, String noun, Checks checks) {
    return list.isEmpty() ? new Ids<>(noun, checks) : check(at, list, idOf, noun, checks);
  }

  boolean isEmpty() {
    return items.isEmpty();
  }

  /** The item with this id, if any. */
  @Nullable T find(String id) {
    return items.get(id);
  }

  /** The item that a field refers to; null, with a fault, if there is none. */
  @Nullable T resolve(FieldPath at, String id) {
    T item = items.get(id);
    if (item == null && !items.isEmpty()) {
      checks.fault(at, "There is no " + noun + " " + Wording.quoted(id) + ".", remedy(id));
    }
    return item;
  }

  private String remedy(String id) {
    Optional<String> meant =
        suggestions++ < MAX_SUGGESTIONS ? Spelling.closest(id, items.keySet()) : Optional.empty();
    return meant.map(Spelling::suggestion).orElse("Add that " + noun + ", or name another.");
  }
}
