package farebox.format.table;

import farebox.format.table.WrittenDate.Order;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out from a table's dates in which order they give day, month and year. */
final class DateOrder {

  /** Days taken for two-digit years scatter over three decades, which no sales history does. */
  private static final int MAX_SPAN_DAYS = 12 * 365;

  private final Set<Order> possible = EnumSet.allOf(Order.class);
  private final Map<Order, LongSummaryStatistics> spans = new EnumMap<>(Order.class);

  private DateOrder() {}

  /** The orders that fit all these cells, which are read only until one is left. */
  static Set<Order> of(Stream<Cell> cells) {
    var order = new DateOrder();
    cells
        .takeWhile(cell -> order.possible.size() > 1)
        .filter(Cell.Text.class::isInstance)
        .flatMap(cell -> parsed(cell.text()).stream())
        .filter(date -> date.orders().size() > 1)
        .forEachOrdered(order::narrow);
    return order.possible;
  }

  /** A date that is wrong in every order is reported when it is read, and proves nothing. */
  private void narrow(WrittenDate date) {
    List<Order> fitting = possible.stream().filter(order -> fits(date, order)).toList();
    if (!fitting.isEmpty()) {
      possible.retainAll(fitting);
    }
  }

  private boolean fits(WrittenDate written, Order order) {
    Optional<LocalDate> date = written.date(order);
    if (date.isEmpty() || !written.shortYear()) {
      return date.isPresent();
    }
    LongSummaryStatistics span = spans.computeIfAbsent(order, same -> new LongSummaryStatistics());
    span.accept(date.get().toEpochDay());
    return span.getMax() - span.getMin() <= MAX_SPAN_DAYS;
  }

  private static Optional<WrittenDate> parsed(String text) {
    try {
      return WrittenDate.parse(text);
    } catch (DateTimeException reportedWhenRead) {
      return Optional.empty();
    }
  }
}
