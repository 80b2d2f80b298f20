package farebox.server.departure.offer;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.OfferRules;
import farebox.engine.live.PolicyPrices;
import farebox.engine.live.Seats;
import farebox.engine.sales.Control;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.SaleStatus;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Works out a departure's offers. Where prices may not fall, it stores them before a customer sees
 * them.
 */
@ApplicationScoped
public class LiveOffers {
  private final Departures departures;
  private final PriceTables tables;
  private final Clock clock;

  LiveOffers(Departures departures, PriceTables tables, Clock clock) {
    this.departures = departures;
    this.tables = tables;
    this.clock = clock;
  }

  /** For a customer, who may rely on the prices that are shown. */
  DepartureOffers request(long id) {
    return of(departures.row(id), true);
  }

  /** For someone who only looks: no price is published. */
  public DepartureOffers look(long id) {
    return of(departures.row(id), false);
  }

  /** Applies a locked departure's rules to the policy's prices, and records them as published. */
  public static double[] publish(
      Departure departure, CompiledScenario scenario, PolicyPrices controls) {
    Seats seats = departure.seats(scenario);
    OfferRules rules = departure.offerRules(scenario);
    double[] prices = rules.apply(controls.prices(), product -> seats.fits(product, 1));
    rules.publishing(prices, controls.closed()).ifPresent(departure::publish);
    return prices;
  }

  private DepartureOffers of(Departure departure, boolean customer) {
    Instant now = clock.instant();
    SaleStatus status = departure.status(now);
    if (status != SaleStatus.ON_SALE) {
      return new DepartureOffers(status, false, List.of());
    }
    PolicyPrices prices = tables.prices(departure, tables.onSale(departure).orElseThrow(), now);
    return new DepartureOffers(status, false, list(departure, prices, customer));
  }

  private List<DepartureOffers.Offer> list(
      Departure departure, PolicyPrices controls, boolean customer) {
    CompiledScenario scenario = departures.scenario(departure.revisionId());
    Seats seats = departure.seats(scenario);
    OfferRules rules = departure.offerRules(scenario);
    double[] prices = rules.apply(controls.prices(), product -> seats.fits(product, 1));
    if (customer && rules.publishing(prices, controls.closed()).isPresent()) {
      prices =
          QuarkusTransaction.requiringNew()
              .call(() -> publish(departures.locked(departure.id()), scenario, controls));
    }
    IntPredicate hasLeft = departures.hasLeft(departure, clock.instant());
    List<DepartureOffers.Offer> offers = new ArrayList<>(prices.length);
    for (int product = 0; product < prices.length; product++) {
      offers.add(
          new DepartureOffers.Offer(
              scenario.supply().product(product).id(),
              prices[product] == Control.CLOSED || hasLeft.test(product) ? null : prices[product],
              seats.left(product)));
    }
    return offers;
  }
}
