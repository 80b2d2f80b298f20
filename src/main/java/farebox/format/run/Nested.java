package farebox.format.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The item at an index of its owner's list. Nested lists become a table's rows this way. */
record Nested<O, T>(O owner, int index, T item) {
  static <O, T> List<Nested<O, T>> of(List<O> owners, Function<O, List<T>> itemsOf) {
    List<Nested<O, T>> parts = new ArrayList<>();
    for (O owner : owners) {
      List<T> items = itemsOf.apply(owner);
      IntStream.range(0, items.size())
          .forEach(i -> parts.add(new Nested<>(owner, i, items.get(i))));
    }
    return parts;
  }
}
