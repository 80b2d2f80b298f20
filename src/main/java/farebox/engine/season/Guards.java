package farebox.engine.season;

import farebox.engine.forecast.FareTried;
import farebox.engine.forecast.SeasonModel;
import farebox.engine.forecast.response.Elasticity;
import farebox.engine.model.Network;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;

/** Turns a line's {@link GuardRails} into each product's limits for one night. */
final class Guards {

  /** Sales at a price show that it was tried once they come to so many seats. */
  private static final double TRIED_SEATS = 5;

  /** So does this share of the time on sale, since a price may be too dear to sell at all. */
  private static final double TRIED_SHARE_OF_TIME = 0.05;

  /** Prices count as tried from this multiple of the days left until this fraction of them. */
  private static final double WINDOW = 1.5;

  private final GuardRails rails;
  private final Network network;
  private final BookingsOnHand bookings;
  private final double asOf;

  Guards(GuardRails rails, Network network, BookingsOnHand bookings, double asOf) {
    this.rails = rails;
    this.network = network;
    this.bookings = bookings;
    this.asOf = asOf;
  }

  /**
   * A product's guard.
   *
   * @param model null where the scenario's forecast stands in, so that nothing has been tried but
   *     the current price, and nothing is varied
   * @param departure that of the product's first leg
   * @param undo gives the policy's price behind one that rules may have changed
   */
  ProductGuard of(
      @Nullable SeasonModel model,
      ServiceDate departure,
      int product,
      double daysLeft,
      DoubleUnaryOperator undo) {
    Product sold = network.products().get(product);
    List<FareTried> fares = model == null ? List.of() : faresTried(model, product, daysLeft);
    return new ProductGuard(
        tried(fares, sold),
        sinceLast(bookings.on(departure.date()).lastPrice(product), sold.pricing(), undo),
        model == null ? 0 : variation(model, departure.date(), departure.service(), daysLeft));
  }

  private static List<FareTried> faresTried(SeasonModel model, int product, double daysLeft) {
    double within = Math.min(daysLeft, model.periods().get(0).daysBefore());
    List<FareTried> near =
        model.faresTried(product, WINDOW * within + 1, Math.max(0, within / WINDOW - 1));
    return near.isEmpty() ? model.faresTried(product, Double.POSITIVE_INFINITY, 0) : near;
  }

  private PriceBand tried(List<FareTried> fares, Product product) {
    double days = fares.stream().mapToDouble(FareTried::days).sum();
    DoubleSummaryStatistics prices =
        fares.stream()
            .filter(
                fare -> fare.seats() >= TRIED_SEATS || fare.days() >= TRIED_SHARE_OF_TIME * days)
            .mapToDouble(FareTried::price)
            .summaryStatistics();
    Double current = product.currentPrice();
    if (prices.getCount() == 0 && current != null && current > 0) {
      prices.accept(current);
    }
    return prices.getCount() == 0
        ? PriceBand.ANY
        : new PriceBand(prices.getMin(), prices.getMax())
            .widened(rails.maxBeyondTried(), product.pricing());
  }

  /** A price that was last seen some nights ago may have moved on each of them. */
  private PriceBand sinceLast(
      BookingsOnHand.@Nullable Sighting last, Pricing pricing, DoubleUnaryOperator undo) {
    if (last == null) {
      return PriceBand.ANY;
    }
    double nights = Math.max(1, Math.ceil(asOf - last.time()));
    double unruled = undo.applyAsDouble(last.price());
    return new PriceBand(Math.min(last.price(), unruled), Math.max(last.price(), unruled))
        .widened(Math.pow(1 + rails.maxChange(), nights) - 1, pricing);
  }

  /**
   * The draw is keyed by the travel date, the service and the night, so a second run gives the same
   * controls. Prices thus differ within a departure, which its unknown level cannot explain away.
   */
  private int variation(SeasonModel model, LocalDate date, String service, double daysLeft) {
    Elasticity elasticity = model.elasticity(daysLeft);
    double chance = rails.variation() * Math.sqrt(1 - elasticity.fromData());
    long key =
        new SplitMix64(service.hashCode()).nextLong() ^ (date.toEpochDay() << 32) ^ (long) asOf;
    double draw = new SplitMix64(key).nextDouble();
    if (draw < chance / 2) {
      return -1;
    }
    // Where prices never decrease, a rise could not be taken back on the next night.
    return draw < chance && !network.priceRules().neverDecrease() ? 1 : 0;
  }
}
