package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.controls.Controls;
import farebox.engine.model.Scenario;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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

  /** The controls, what is expected of them, and each resource's bid price if it has one. */
  record Result(Controls controls, Projection projection, List<@Nullable Double> bidPrices) {
    static Result notOnSale(Supply supply) {
      return new Result(
          new Controls(Collections.nCopies(supply.productCount(), List.of())),
          Projection.none(supply.productCount()),
          Collections.<@Nullable Double>nCopies(supply.resourceCount(), null));
    }
  }

  private final PartState state;
  private final PartDemand demand;
  private final PartRules rules;
  private final CompiledScenario whole;
  private final CompiledScenario remaining;
  private final Inventory sales;
  private final double[] lastPrices;
  private final double untilNextNight;

  /** Takes the demand as it is compiled in {@code whole}, and each product's last price. */
  PartPricing(
      PartState state,
      PartDemand demand,
      CompiledScenario whole,
      PartRules rules,
      double[] lastPrices,
      double untilNextNight) {
    this.state = state;
    this.demand = demand;
    this.whole = whole;
    this.rules = rules;
    this.lastPrices = lastPrices;
    this.untilNextNight = untilNextNight;
    sales = state.inventory(whole);
    remaining = state.remaining(whole, sales);
  }

  /** Takes each product's planner and guard. */
  Result price(List<Planner> planners, List<ProductGuard> guards) {
    List<PartPlan> plans = plans(planners);
    IdentityHashMap<PartPlan, Controls> byPlan = new IdentityHashMap<>();
    List<List<Controls.Fare>> fares = new ArrayList<>();
    for (PartPlan plan : plans) {
      Controls all = byPlan.computeIfAbsent(plan, own -> own.controls(guards, untilNextNight));
      fares.add(all.byProduct().get(fares.size()));
    }
    var planned = new Controls(fares);
    Controls controls =
        byPlan.size() > 1 || products().anyMatch(rules::rulesTonight)
            ? rules.applyTo(planned, sales)
            : planned;
    return new Result(
        controls,
        Projection.of(
            luck -> play(plans, luck, (prices, at) -> reprice(prices, at, controls)),
            demand.spread()),
        bidPrices(plans));
  }

  /** A leg is valued by the plan of its shortest journey that no rule is for, if it has one. */
  private List<@Nullable Double> bidPrices(List<PartPlan> plans) {
    Supply supply = whole.supply();
    Comparator<Integer> preferred =
        Comparator.<Integer, Boolean>comparing(rules::rulesTonight)
            .thenComparingInt(product -> supply.resourcesOf(product).length);
    List<@Nullable Double> bidPrices = new ArrayList<>();
    for (int resource = 0; resource < supply.resourceCount(); resource++) {
      int product = Arrays.stream(supply.productsOn(resource)).boxed().min(preferred).orElse(0);
      bidPrices.add(plans.get(product).bidPrice(resource));
    }
    return bidPrices;
  }

  private List<PartPlan> plans(List<Planner> planners) {
    PartState unruled = state.before(rules, sales);
    Map<Planner, PartPlan> plain = new HashMap<>();
    List<PartPlan> plans =
        planners.stream()
            .map(planner -> plain.computeIfAbsent(planner, own -> own.plan(demand, unruled)))
            .toList();
    if (products().allMatch(rules::rulesTonight) || products().noneMatch(rules::rulesTonight)) {
      return plans;
    }
    PartDemand ruled = demand.with(narrowed(plans));
    Map<Planner, PartPlan> informed = new HashMap<>();
    return products()
        .mapToObj(
            product ->
                rules.rulesTonight(product) || ruled.equals(demand)
                    ? plans.get(product)
                    : informed.computeIfAbsent(
                        planners.get(product),
                        own -> own.canHeed(ruled) ? own.plan(ruled, unruled) : plans.get(product)))
        .toList();
  }

  private Scenario narrowed(List<PartPlan> plans) {
    var seen = new RuledPrices(plans.size());
    play(
        plans,
        SalesPath.Luck.NONE,
        (prices, at) -> {
          double[] before = prices.clone();
          rules.applyTo(prices, at, nightsUntil(at));
          seen.add(before, prices);
        });
    return seen.narrow(demand.scenario(), whole, rules);
  }

  private SalesPath play(List<PartPlan> plans, SalesPath.Luck luck, SalesPath.Repricing repricing) {
    return new SalesPath(remaining, sales, new PlanDesks(plans), lastPrices)
        .play(luck, untilNextNight, repricing);
  }

  /** Tonight's controls hold until the next night, and then the plans and the rules. */
  private void reprice(double[] prices, SalesState at, Controls tonight) {
    int nights = nightsUntil(at);
    if (nights > 0) {
      rules.applyTo(prices, at, nights);
    } else {
      for (int product = 0; product < prices.length; product++) {
        prices[product] = tonight.price(product, Controls.seatsLeft(whole.supply(), at, product));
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
