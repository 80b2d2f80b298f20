package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.compiled.Supply;
import farebox.engine.controls.Controls;
import farebox.engine.model.Pricing;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.pricing.PublishedPrices;
import farebox.engine.sales.Inventory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One part on one date: what is left to sell, the policy's plan for it, and its controls. */
final class PartSolve {

  private final Part part;
  private final Bookings.OnDate booked;

  /** By the part's products; 0 for one that is not on sale. */
  private final double[] daysLeft;

  private final double clock;

  PartSolve(Part part, Bookings.OnDate booked, double[] daysLeft) {
    this.part = part;
    this.booked = booked;
    this.daysLeft = daysLeft;
    clock = Arrays.stream(daysLeft).max().orElse(0);
  }

  /**
   * The controls of the part's products.
   *
   * @param days how long they will hold
   */
  Controls controls(Planner planner, PartDemand demand, List<ProductGuard> guards, double days) {
    Planner.Solved solved = isWhole() ? planner.shared(demand).orElse(null) : null;
    Inventory sales;
    if (solved != null) {
      sales = state(solved.scenario());
      sales.setLevel(Planner.levelInBand(demand));
    } else {
      CompiledScenario whole = CompiledScenario.of(demand.scaled());
      sales = state(whole);
      solved = planner.solve(remaining(whole, sales), sales);
    }
    return Controls.of(
        solved.scenario(),
        new GuardedPlan(solved.scenario(), solved.plan(), guards),
        sales,
        sales.daysLeft() - days);
  }

  /** Whether every product is on sale, and all have the same time left. */
  private boolean isWhole() {
    return Arrays.stream(daysLeft).allMatch(days -> days == clock);
  }

  private Inventory state(CompiledScenario scenario) {
    var sales = new Inventory(scenario);
    sales.advanceTo(clock);
    Supply supply = scenario.supply();
    for (int product = 0; product < daysLeft.length; product++) {
      int inNetwork = part.products()[product];
      sales.book(product, booked.held(inNetwork));
      if (daysLeft[product] == 0) {
        sales.published().publish(product, Pricing.CLOSED);
      } else if (scenario.priceRules().neverDecrease() && booked.highestPrice(inNetwork) > 0) {
        Pricing allowed = supply.product(product).pricing();
        sales
            .published()
            .publish(
                product,
                allowed.atLeast(Math.min(allowed.highest(), booked.highestPrice(inNetwork))));
      }
    }
    // An export records what was sold, even beyond the seats. Such a leg simply has none left.
    IntStream.range(0, supply.resourceCount())
        .forEach(resource -> sales.limit(resource, supply.capacity(resource)));
    keepRulesAmongFloors(scenario, sales.published());
    return sales;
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
  private CompiledScenario remaining(CompiledScenario whole, Inventory sales) {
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
    return new Segment(segment.id(), arrivals, segment.demand());
  }

  private static double toCome(Segment segment, Horizon horizon, double daysLeft) {
    return IntStream.range(0, horizon.periodCount())
        .mapToDouble(period -> segment.arrivals().get(period) * horizon.shareLeft(period, daysLeft))
        .sum();
  }
}
