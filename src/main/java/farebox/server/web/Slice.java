package farebox.server.web;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.List;
import java.util.function.Function;

/**
 * One page of a long list.
 *
 * @param number counts from 1
 * @param total the items on all pages together
 */
public record Slice<T>(List<T> items, int number, int size, long total) {
  /** This page of a list, or the nearest that exists. */
  public static <T> Slice<T> of(List<T> all, int page, int size) {
    int number = nearest(page, size, all.size());
    int start = (number - 1) * size;
    return new Slice<>(
        all.subList(start, Math.min(all.size(), start + size)), number, size, all.size());
  }

  /** This page of a query's rows, or the nearest that exists. */
  public static <T> Slice<T> of(PanacheQuery<T> query, int page, int size) {
    long total = query.count();
    int number = nearest(page, size, total);
    return new Slice<>(query.page(number - 1, size).list(), number, size, total);
  }

  private static int nearest(int page, int size, long total) {
    return (int) Math.max(1, Math.min(page, (total + size - 1) / size));
  }

  public <R> Slice<R> map(Function<T, R> view) {
    return new Slice<>(items.stream().map(view).toList(), number, size, total);
  }

  public long first() {
    return (number - 1L) * size + 1;
  }

  public long last() {
    return first() + items.size() - 1;
  }

  public boolean hasPrevious() {
    return number > 1;
  }

  public boolean hasNext() {
    return last() < total;
  }
}
