package farebox.engine.forecast;

import farebox.engine.compiled.Horizon;
import farebox.engine.forecast.BookingHistory.Booking;
import farebox.engine.forecast.BookingHistory.Offer;
import farebox.engine.forecast.BookingHistory.PastDeparture;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.sales.Control;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Replays departures in the order of time, and adds their offers and bookings up by market. */
final class SalesTally {
  /** Prices this close are the same, one having been rounded. */
  private static final double SAME_PRICE = 1e-3;

  private final Horizon horizon;
  private final List<MarketSales> markets = new ArrayList<>();
  private final int[] marketOf;
  private final int[] optionOf;
  private final Gaps gaps;

  /** With {@code competing}, the products between the same two stops are one market. */
  SalesTally(Network network, Horizon horizon, boolean competing, Gaps gaps) {
    this.horizon = horizon;
    this.gaps = gaps;
    List<Product> products = network.products();
    marketOf = new int[products.size()];
    optionOf = new int[products.size()];
    Map<String, Leg> legs = network.legs().stream().collect(Collectors.toMap(Leg::id, leg -> leg));
    Map<String, List<Integer>> groups =
        IntStream.range(0, products.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    at -> competing ? journey(products.get(at), legs) : products.get(at).id(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    groups.forEach(
        (name, members) -> {
          for (int option = 0; option < members.size(); option++) {
            marketOf[members.get(option)] = markets.size();
            optionOf[members.get(option)] = option;
          }
          markets.add(new MarketSales(name, members.stream().map(products::get).toList(), horizon));
        });
  }

  private static String journey(Product product, Map<String, Leg> legs) {
    List<String> ids =
        product.route() instanceof Route.Reserved reserved
            ? reserved.legs()
            : ((Route.Unreserved) product.route()).rides().get(0).legs();
    return Objects.requireNonNull(legs.get(ids.get(0))).from()
        + " – "
        + Objects.requireNonNull(legs.get(ids.get(ids.size() - 1))).to();
  }

  List<MarketSales> markets() {
    return markets;
  }

  void add(PastDeparture departure) {
    Map<Integer, List<Offer>> offers =
        departure.offers().stream()
            .sorted(Comparator.comparingDouble(offer -> -offer.daysBefore()))
            .collect(Collectors.groupingBy(offer -> marketOf[offer.product()]));
    Map<Integer, List<Booking>> bookings =
        departure.bookings().stream()
            .filter(this::isDemand)
            .sorted(Comparator.comparingDouble(booking -> -booking.daysBefore()))
            .collect(Collectors.groupingBy(booking -> marketOf[booking.product()]));
    for (int market = 0; market < markets.size(); market++) {
      var replay = new Replay(markets.get(market), offers.getOrDefault(market, List.of()));
      bookings.getOrDefault(market, List.of()).forEach(replay::book);
      replay.advanceTo(0);
    }
  }

  private boolean isDemand(Booking booking) {
    if (booking.seats() < 0) {
      gaps.count(Gap.RETURNS);
    } else if (booking.daysBefore() > horizon.length()) {
      gaps.count(Gap.BEFORE_HORIZON);
    }
    return booking.seats() > 0 && booking.daysBefore() <= horizon.length();
  }

  /** One market on one departure. */
  private final class Replay {
    private final MarketSales market;
    private final List<Offer> offers;
    private final double[] prices;
    private double now = horizon.length();
    private int next;

    Replay(MarketSales market, List<Offer> offers) {
      this.market = market;
      this.offers = offers;
      prices = new double[market.products.size()];
      Arrays.fill(prices, Control.CLOSED);
    }

    /** Stops short of the offers made at that very moment, which a sale then may have caused. */
    void advanceTo(double daysBefore) {
      while (next < offers.size() && offers.get(next).daysBefore() > daysBefore) {
        Offer offer = offers.get(next++);
        pass(Math.min(now, offer.daysBefore()));
        apply(offer, prices);
      }
      pass(daysBefore);
    }

    private void pass(double until) {
      market.addTime(prices, now, until);
      now = until;
    }

    /** A free ticket says nothing of a response to price in proportion, so it counts as closed. */
    private void apply(Offer offer, double[] target) {
      target[optionOf[offer.product()]] = offer.price() > 0 ? offer.price() : Control.CLOSED;
    }

    /** Of the prices that held at its moment, a booking met those nearest to what it paid. */
    void book(Booking booking) {
      advanceTo(booking.daysBefore());
      int option = optionOf[booking.product()];
      double[] met = prices;
      double[] later = prices.clone();
      for (int at = next; at < offers.size() && offers.get(at).daysBefore() == now; at++) {
        apply(offers.get(at), later);
        if (Math.abs(later[option] - booking.price()) < Math.abs(met[option] - booking.price())) {
          met = later.clone();
        }
      }
      if (met[option] == Control.CLOSED) {
        gaps.count(Gap.NOT_ON_SALE);
        return;
      }
      if (Math.abs(met[option] - booking.price()) > SAME_PRICE * met[option]) {
        gaps.count(Gap.OTHER_PRICE);
      }
      market.addSale(met, now, option, booking.seats());
    }
  }
}
