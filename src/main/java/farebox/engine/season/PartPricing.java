package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.controls.Controls;
import farebox.engine.model.Pricing;
import farebox.engine.model.Scenario;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prices one part on one date. A product that a rule is for takes the price of a plan that does not
 * know of the rules, which would otherwise offset a rise. The other products take that of a second
 * plan, which does.
 */
final class PartPricing {

  /**
   * What one product is priced with.
   *
   * @param lastPrice the price at which customers count as wanting it while it is closed
   */
  record Terms(Planner planner, ProductGuard guard, double lastPrice) {}

  private final PartState state;
  private final PartDemand demand;
  private final PartRules rules;
  private final CompiledScenario whole;
  private final CompiledScenario remaining;
  private final Inventory sales;
  private final double[] lastPrices;
  private final double untilNextNight;
  private final List<PartPlan> plans;
  private final List<ProductGuard> guards;
  private final Controls guarded;
  private final Controls controls;

  /** Solves the plans. The demand is also given as compiled, in {@code whole}. */
  PartPricing(
      PartState state,
      PartDemand demand,
      CompiledScenario whole,
      PartRules rules,
      List<Terms> terms,
      double untilNextNight) {
    this.state = state;
    this.demand = demand;
    this.whole = whole;
    this.rules = rules;
    this.untilNextNight = untilNextNight;
    lastPrices = terms.stream().mapToDouble(Terms::lastPrice).toArray();
    sales = state.inventory(whole);
    remaining = state.remaining(whole, sales);
    plans = plans(terms.stream().map(Terms::planner).toList());
    guards = terms.stream().map(Terms::guard).toList();
    IdentityHashMap<PartPlan, Controls> byPlan = new IdentityHashMap<>();
    List<List<Controls.Fare>> fares = new ArrayList<>();
    for (PartPlan plan : plans) {
      Controls all = byPlan.computeIfAbsent(plan, own -> own.controls(guards, untilNextNight));
      fares.add(all.byProduct().get(fares.size()));
    }
    guarded = new Controls(fares);
    controls =
        byPlan.size() > 1 || products().anyMatch(rules::rulesTonight)
            ? rules.applyTo(guarded, sales)
            : guarded;
  }

  Controls controls() {
    return controls;
  }

  boolean isOnSale(int product) {
    return state.daysLeft()[product] > 0;
  }

  Projection project() {
    return Projection.of(luck -> play(plans, luck, this::reprice), demand.spread());
  }

  /** A leg is valued by the plan of its shortest journey that no rule is for, if it has one. */
  @Nullable Double bidPrice(int resource) {
    Supply supply = whole.supply();
    Comparator<Integer> preferred =
        Comparator.<Integer, Boolean>comparing(rules::rulesTonight)
            .thenComparingInt(product -> supply.resourcesOf(product).length);
    int product = Arrays.stream(supply.productsOn(resource)).boxed().min(preferred).orElse(0);
    return plans.get(product).bidPrice(resource);
  }

  /** What keeps the price of a product's next seat from being higher. */
  Restraint restraintOf(int product) {
    int seats = Controls.seatsLeft(whole.supply(), sales, product);
    double price = controls.price(product, seats);
    if (price < guarded.price(product, seats)) {
      return Restraint.RULE;
    }
    if (price == Pricing.CLOSED) {
      return Restraint.NONE;
    }
    if (price >= whole.supply().product(product).pricing().highest()) {
      return Restraint.TOP_FARE;
    }
    return plans.get(product).openingPrice(product) > guards.get(product).highest()
        ? Restraint.GUARD_RAIL
        : Restraint.NONE;
  }

  private List<PartPlan> plans(List<Planner> planners) {
    PartState unruled = state.before(rules, sales);
    Map<Planner, PartPlan> plain = new HashMap<>();
    List<PartPlan> unaware =
        planners.stream()
            .map(planner -> plain.computeIfAbsent(planner, own -> own.plan(demand, unruled)))
            .toList();
    if (products().allMatch(rules::rulesTonight) || products().noneMatch(rules::rulesTonight)) {
      return unaware;
    }
    PartDemand ruled = demand.with(narrowed(unaware));
    Map<Planner, PartPlan> informed = new HashMap<>();
    return products()
        .mapToObj(
            product ->
                rules.rulesTonight(product) || ruled.equals(demand)
                    ? unaware.get(product)
                    : informed.computeIfAbsent(
                        planners.get(product),
                        own ->
                            own.canHeed(ruled) ? own.plan(ruled, unruled) : unaware.get(product)))
        .toList();
  }

  private Scenario narrowed(List<PartPlan> unaware) {
    var seen = new RuledPrices(unaware.size());
    play(
        unaware,
        SalesPath.Luck.NONE,
        (prices, at) -> {
          double[] before = prices.clone();
          rules.applyTo(prices, at, nightsUntil(at));
          seen.add(before, prices);
        });
    return seen.narrow(demand.scenario(), whole, rules);
  }

  private SalesPath play(
      List<PartPlan> byProduct, SalesPath.Luck luck, SalesPath.Repricing repricing) {
    return new SalesPath(remaining, sales, new PlanDesks(byProduct), lastPrices)
        .play(luck, untilNextNight, repricing);
  }

  /** Tonight's controls hold until the next night, and then the plans and the rules. */
  private void reprice(double[] prices, SalesState at) {
    int nights = nightsUntil(at);
    if (nights > 0) {
      rules.applyTo(prices, at, nights);
    } else {
      for (int product = 0; product < prices.length; product++) {
        prices[product] = controls.price(product, Controls.seatsLeft(whole.supply(), at, product));
      }
    }
  }

  private int nightsUntil(SalesState later) {
    double nextNight = sales.daysLeft() - untilNextNight;
    // Before sales open by the forecast, the state's clock stands at their opening.
    double waiting = state.clock() - sales.daysLeft();
    return later.daysLeft() > nextNight ? 0 : 1 + (int) (waiting + nextNight - later.daysLeft());
  }

  private IntStream products() {
    return IntStream.range(0, lastPrices.length);
  }
}
