package farebox.server.web;

import java.util.List;
import java.util.function.Function;

/** One page of a plain table, for the template tag {@code table}. Only that page is formatted. */
public record PagedTable(List<Cell> headings, Slice<List<Cell>> rows) {
  private static final int ROWS = 20;

  /** Numbers are aligned to the right. */
  public record Cell(String text, boolean numeric) {}

  /** A column's heading, and how it writes an item. */
  public record Column<T>(Cell heading, Function<T, String> text) {
    private Cell cellOf(T item) {
      return new Cell(text.apply(item), heading.numeric());
    }
  }

  public static <T> Column<T> text(String heading, Function<T, String> text) {
    return new Column<>(new Cell(heading, false), text);
  }

  public static <T> Column<T> number(String heading, Function<T, String> text) {
    return new Column<>(new Cell(heading, true), text);
  }

  public static <T> PagedTable of(List<T> items, int page, List<Column<T>> columns) {
    return of(Slice.of(items, page, ROWS), columns);
  }

  /** A table so short that it needs no pages. */
  public static <T> PagedTable whole(List<T> items, List<Column<T>> columns) {
    return of(Slice.of(items, 1, Math.max(1, items.size())), columns);
  }

  private static <T> PagedTable of(Slice<T> page, List<Column<T>> columns) {
    return new PagedTable(
        columns.stream().map(Column::heading).toList(),
        page.map(item -> columns.stream().map(column -> column.cellOf(item)).toList()));
  }
}
