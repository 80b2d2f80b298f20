package farebox.engine.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The sales and offers known at one time, and the calendar of events, which is known in advance.
 *
 * @param asOf the time of knowing; nothing later is in it, so a later cancellation is not
 * @param items what the rows refer to; some may have no row
 */
public record SalesHistory(
    double asOf, List<Item> items, Sales sales, Offers offers, List<Event> events) {

  public SalesHistory {
    items = List.copyOf(items);
    events = List.copyOf(events);
  }

  /** Starts a history whose times of booking are as exact as {@code timing} says. */
  public static Builder builder(double asOf, Timing timing) {
    return new Builder(asOf, timing);
  }

  /**
   * What was surely known at an earlier time, with the same items. A sale that has only a date is
   * known once that day is over, and one without even that once its travel day is.
   */
  public SalesHistory asOf(double earlier) {
    if (earlier >= asOf) {
      return this;
    }
    Timing timing = sales.timing();
    Builder cut = builder(earlier, timing);
    cut.items.addAll(items);
    cut.events.addAll(events);
    for (int row = 0; row < sales.size(); row++) {
      double booked = sales.bookedAt(row);
      if (timing.isKnown(timing == Timing.NONE ? sales.travelDay(row) : booked, earlier)) {
        double cancelled = sales.cancelledAt(row);
        cut.sale(
            sales.item(row),
            sales.travelDay(row),
            booked,
            sales.seats(row),
            sales.price(row),
            sales.paid(row),
            timing.isKnown(cancelled, earlier) ? cancelled : Sales.NOT_CANCELLED);
      }
    }
    for (int row = 0; row < offers.size(); row++) {
      cut.offer(offers.item(row), offers.travelDay(row), offers.seenAt(row), offers.price(row));
    }
    return cut.build();
  }

  /** Collects one history. It passes over whatever is stamped later than the time of knowing. */
  public static final class Builder {

    private final double asOf;
    private final List<Item> items = new ArrayList<>();
    private final Map<Item, Integer> positions = new HashMap<>();
    private final List<Event> events = new ArrayList<>();
    private final Sales sales;
    private final Offers offers = new Offers();

    private Builder(double asOf, Timing timing) {
      this.asOf = asOf;
      this.sales = new Sales(timing);
    }

    /** The number by which rows refer to an item. Equal items get the same one. */
    public int item(Item item) {
      return positions.computeIfAbsent(
          item,
          added -> {
            items.add(added);
            return items.size() - 1;
          });
    }

    /** Makes room for so many sales in all, which spares copying the columns as they grow. */
    public Builder expecting(int saleCount) {
      sales.resize(Math.max(saleCount, sales.size()));
      return this;
    }

    /** Adds a row of {@link Sales} that paid the posted price. */
    public Builder sale(
        int item, int travelDay, double bookedAt, int seats, double price, double cancelledAt) {
      return sale(item, travelDay, bookedAt, seats, price, price, cancelledAt);
    }

    /** Adds a row that may have paid less. */
    public Builder sale(
        int item,
        int travelDay,
        double bookedAt,
        int seats,
        double price,
        double paid,
        double cancelledAt) {
      if (seats < 0) {
        throw new IllegalArgumentException("A refund must be given as a cancellation");
      }
      if (!(bookedAt > asOf)) {
        double cancelled = cancelledAt < bookedAt ? bookedAt : cancelledAt;
        sales.add(
            item,
            travelDay,
            bookedAt,
            seats,
            price,
            paid,
            cancelled <= asOf ? cancelled : Sales.NOT_CANCELLED);
      }
      return this;
    }

    /** Adds a row of {@link Offers}. */
    public Builder offer(int item, int travelDay, double seenAt, double price) {
      if (seenAt <= asOf) {
        offers.add(item, travelDay, seenAt, price);
      }
      return this;
    }

    public Builder event(Event event) {
      events.add(event);
      return this;
    }

    /** The history, which takes over the rows, so the builder must not be used again. */
    public SalesHistory build() {
      sales.resize(sales.size());
      offers.resize(offers.size());
      return new SalesHistory(asOf, items, sales, offers, events);
    }
  }
}
