package farebox.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a table column by column, with one row for each item. */
public final class TableBuilder<T> {

  private final String name;
  private final List<T> items;
  private final List<Cell> header = new ArrayList<>();
  private final List<Function<T, Cell>> columns = new ArrayList<>();

  TableBuilder(String name, List<T> items) {
    this.name = name;
    this.items = items;
  }

  public TableBuilder<T> text(String title, Function<T, @Nullable String> text) {
    return column(title, item -> Cell.of(text.apply(item)));
  }

  public TableBuilder<T> number(String title, Function<T, @Nullable Number> number) {
    return column(title, item -> Cell.of(number.apply(item)));
  }

  public TableBuilder<T> column(String title, Function<T, Cell> cell) {
    header.add(Cell.of(title));
    columns.add(cell);
    return this;
  }

  /** As many columns as the longest list needs: "Fare 1", "Fare 2" and so on, or "Fare" alone. */
  public <V> TableBuilder<T> series(
      String title, Function<T, List<V>> list, Function<V, Cell> cell) {
    int width = Math.max(1, items.stream().map(list).mapToInt(List::size).max().orElse(0));
    for (int i = 0; i < width; i++) {
      int position = i;
      column(
          width == 1 ? title : title + " " + (i + 1),
          list.andThen(
              all -> position < all.size() ? cell.apply(all.get(position)) : Cell.blank()));
    }
    return this;
  }

  public Table build() {
    Stream<List<Cell>> body =
        items.stream().map(item -> columns.stream().map(column -> column.apply(item)).toList());
    return new Table(name, Stream.concat(Stream.of(header), body).toList(), true);
  }
}
