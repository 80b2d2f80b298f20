package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.compiled.Supply;
import farebox.engine.model.Pricing;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.pricing.PublishedPrices;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where one part stands on one date. The arrays are by the part's products.
 *
 * @param daysLeft 0 for a product that is not on sale
 * @param held the tickets held
 * @param highestPrices the highest offered or paid so far; 0 if there is none
 */
record PartState(double[] daysLeft, int[] held, double[] highestPrices) {

  static PartState of(Part part, BookingsOnHand.OnDate booked, double[] daysLeft) {
    return new PartState(
        daysLeft,
        Arrays.stream(part.products()).map(booked::held).toArray(),
        Arrays.stream(part.products()).mapToDouble(booked::highestPrice).toArray());
  }

  /** The same with the highest prices as they were before any rule raised them. */
  PartState before(PartRules rules, SalesState sales) {
    double[] prices = highestPrices.clone();
    Arrays.setAll(
        prices, product -> Math.min(prices[product], rules.undo(product, prices[product], sales)));
    return new PartState(daysLeft, held, prices);
  }

  /** The days until the part's last service leaves; 0 if nothing is on sale. */
  double clock() {
    return Arrays.stream(daysLeft).max().orElse(0);
  }

  /** Whether every product is on sale, and all have the same time left. */
  boolean isWhole() {
    double clock = clock();
    return Arrays.stream(daysLeft).allMatch(days -> days == clock);
  }

  Inventory inventory(CompiledScenario scenario) {
    var sales = new Inventory(scenario);
    sales.advanceTo(clock());
    Supply supply = scenario.supply();
    book(supply, sales);
    for (int product = 0; product < daysLeft.length; product++) {
      if (daysLeft[product] == 0) {
        sales.published().publish(product, Pricing.CLOSED);
      } else if (scenario.priceRules().neverDecrease() && highestPrices[product] > 0) {
        sales
            .published()
            .publish(product, Prices.up(highestPrices[product], supply.product(product).pricing()));
      }
    }
    keepRulesAmongFloors(scenario, sales.published());
    return sales;
  }

  /**
   * An export records what was sold, even beyond the seats. Such a leg simply has none left. No
   * choice of coaches carries more than the most, so a policy is not told of a train's excess.
   */
  private void book(Supply supply, Inventory sales) {
    int[] excess = new int[supply.resourceCount()];
    for (int product = 0; product < held.length; product++) {
      int fitting = held[product];
      for (int resource : supply.resourcesOf(product)) {
        if (!supply.resource(resource).hasFixedSeats()) {
          fitting = Math.min(fitting, sales.seatsLeft(resource));
        }
      }
      sales.book(product, fitting);
      for (int resource : supply.resourcesOf(product)) {
        excess[resource] += held[product] - fitting;
      }
    }
    for (int resource = 0; resource < excess.length; resource++) {
      sales.limit(resource, supply.capacity(resource));
      sales.take(resource, Math.min(excess[resource], sales.seatsLeft(resource)));
    }
  }

  /** A floor under one product lifts those of the products that must not be cheaper. */
  private static void keepRulesAmongFloors(CompiledScenario scenario, PublishedPrices published) {
    if (scenario.priceRules().neverDecrease()) {
      double[] floors =
          Arrays.stream(published.toArray())
              .map(floor -> floor == Pricing.CLOSED ? 0 : floor)
              .toArray();
      PriceLimits.inCoins(scenario).round(floors);
      IntStream.range(0, floors.length)
          .forEach(product -> published.publish(product, floors[product]));
    }
  }

  /** The scenario without what may no longer be sold, and with all customers on one clock. */
  CompiledScenario remaining(CompiledScenario whole, Inventory sales) {
    if (isWhole() && !whole.priceRules().neverDecrease()) {
      return whole;
    }
    Scenario open = sales.published().restrict(whole);
    List<Segment> segments =
        open.forecast().segments().stream().map(segment -> onTheClock(segment, whole)).toList();
    return CompiledScenario.of(open.withForecast(open.forecast().withSegments(segments).scaled(1)));
  }

  /** The customers of a service that leaves before the part's last are that much further along. */
  private Segment onTheClock(Segment segment, CompiledScenario scenario) {
    double clock = clock();
    double ahead =
        segment.demand().products().stream()
            .mapToDouble(id -> daysLeft[scenario.supply().productIndex(id)])
            .filter(days -> days > 0)
            .map(days -> clock - days)
            .average()
            .orElse(0);
    if (ahead == 0) {
      return segment;
    }
    Horizon horizon = scenario.horizon();
    List<Double> arrivals = new ArrayList<>();
    for (int period = 0; period < horizon.periodCount(); period++) {
      double from = Math.min(clock, horizon.start(period));
      double coming =
          toCome(segment, horizon, from - ahead)
              - toCome(segment, horizon, horizon.end(period) - ahead);
      arrivals.add(coming > 0 ? coming / horizon.shareLeft(period, from) : 0);
    }
    return segment.withArrivals(arrivals);
  }

  private static double toCome(Segment segment, Horizon horizon, double daysLeft) {
    return IntStream.range(0, horizon.periodCount())
        .mapToDouble(period -> segment.arrivals().get(period) * horizon.shareLeft(period, daysLeft))
        .sum();
  }
}
