package farebox.engine.season;

import farebox.engine.history.Item;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Offers;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.history.Timing;
import farebox.engine.model.Network;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a history says of the dates that are still on sale: the seats held and the prices shown. */
final class BookingsOnHand {

  /** A price paid that is this near an allowed one was that one. */
  private static final double HALF_A_CENT = 0.005;

  /** A price, and the latest time at which it is known to have been on sale. */
  record Sighting(double price, double time) {}

  /** One travel date, by the network's products. */
  static final class OnDate {
    private final int[] held;
    private final double[] revenue;
    private final double[] highest;
    private final @Nullable Sighting[] last;

    private OnDate(int products) {
      held = new int[products];
      revenue = new double[products];
      highest = new double[products];
      last = new Sighting[products];
    }

    int held(int product) {
      return held[product];
    }

    /** What the tickets held were sold for. One without a price counts as free. */
    double revenue(int product) {
      return revenue[product];
    }

    /** The highest price offered or paid; 0 if there is none. */
    double highestPrice(int product) {
      return highest[product];
    }

    @Nullable Sighting lastPrice(int product) {
      return last[product];
    }

    private void see(int product, double price, double time) {
      Sighting before = last[product];
      if (before == null || time >= before.time()) {
        last[product] = new Sighting(price, time);
      }
    }
  }

  private final SalesHistory history;
  private final int firstDay;
  private final List<Product> products;
  private final Map<Integer, OnDate> byDay = new HashMap<>();
  private final OnDate untouched;

  /** Takes the earliest travel date on which anything may still be on sale. */
  BookingsOnHand(SalesHistory history, Network network, LocalDate first) {
    this.history = history;
    firstDay = LocalDays.day(first);
    products = network.products();
    untouched = new OnDate(products.size());
    addOffers(history.offers());
    addSales(history.sales());
  }

  OnDate on(LocalDate date) {
    return byDay.getOrDefault(LocalDays.day(date), untouched);
  }

  private void addSales(Sales sales) {
    for (int row = 0; row < sales.size(); row++) {
      int product = productOnSale(sales.item(row), sales.travelDay(row));
      if (product == Item.NO_PRODUCT || sales.seats(row) == 0) {
        continue;
      }
      OnDate date = onDay(sales.travelDay(row));
      int held = sales.isCancelled(row) ? 0 : sales.seats(row);
      date.held[product] += held;
      date.revenue[product] += sales.paid(row) > 0 ? held * sales.paid(row) : 0;
      double price = allowed(product, sales.price(row));
      if (price > 0) {
        date.highest[product] = Math.max(date.highest[product], price);
        if (sales.timing() != Timing.NONE) {
          date.see(product, price, sales.bookedAt(row));
        }
      }
    }
  }

  /** NaN for a price that was never on the list, such as one with a discount or a fee. */
  private double allowed(int product, double paid) {
    Pricing pricing = products.get(product).pricing();
    double price =
        pricing instanceof Pricing.Fares
            ? pricing.atLeast(paid - HALF_A_CENT)
            : pricing.atLeast(paid);
    return Math.abs(price - paid) < HALF_A_CENT ? price : Double.NaN;
  }

  /** A closure sets no floor, since the log does not say whether the seats had merely run out. */
  private void addOffers(Offers offers) {
    double loggedUntil =
        IntStream.range(0, offers.size()).mapToDouble(offers::seenAt).max().orElse(0);
    for (int row = 0; row < offers.size(); row++) {
      int product = productOnSale(offers.item(row), offers.travelDay(row));
      if (product != Item.NO_PRODUCT && offers.price(row) > 0) {
        OnDate date = onDay(offers.travelDay(row));
        date.see(product, offers.price(row), offers.seenAt(row));
        if (offers.price(row) != Offers.CLOSED) {
          date.highest[product] = Math.max(date.highest[product], offers.price(row));
        }
      }
    }
    // The last offer has held for as long as the log has been kept.
    for (OnDate date : byDay.values()) {
      for (int product = 0; product < date.last.length; product++) {
        Sighting last = date.last[product];
        date.last[product] =
            last == null || last.price() == Offers.CLOSED
                ? null
                : new Sighting(last.price(), loggedUntil);
      }
    }
  }

  private int productOnSale(int item, int travelDay) {
    return travelDay >= firstDay ? history.items().get(item).productIndex() : Item.NO_PRODUCT;
  }

  private OnDate onDay(int day) {
    return byDay.computeIfAbsent(day, added -> new OnDate(products.size()));
  }
}
