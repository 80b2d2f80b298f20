package farebox.format.workbook;

import java.util.List;
import java.util.function.Function;

/** An item of a nested list, with the id of the item that holds it. */
record Child<T>(String parent, T item) {

  static <P, T> List<Child<T>> allOf(
      List<P> parents, Function<P, String> id, Function<P, List<T>> items) {
    return parents.stream()
        .flatMap(
            parent -> items.apply(parent).stream().map(item -> new Child<>(id.apply(parent), item)))
        .toList();
  }
}
