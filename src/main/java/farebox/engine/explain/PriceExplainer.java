package farebox.engine.explain;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Supply;
import farebox.engine.explain.PriceExplanation.Diversion;
import farebox.engine.explain.PriceExplanation.FullLeg;
import farebox.engine.method.Requirement;
import farebox.engine.model.InvalidInputException;
import farebox.engine.policy.PlanReport;
import farebox.engine.pricing.PriceGrid;
import farebox.engine.pricing.PriceOrder;
import farebox.engine.sales.Control;
import farebox.engine.validation.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Answers "why this price?" from a plan's report alone. It finds the product's best price with free
 * seats, then charges the bid prices one leg at a time, and notes how far each moves it.
 */
public final class PriceExplainer {

  private static final Requirement LOGIT =
      Requirement.of(
          Requirement.LOGIT::isMet,
          "Prices are explained only where all customers choose among products (logit).");

  private static final Requirement FIXED_SEATS =
      Requirement.of(
          Requirement.FIXED_SEATS::isMet, "Prices are explained only where all seats are fixed.");

  private final CompiledScenario scenario;
  private final Supply supply;
  private final ReportedPrices prices;
  private final double[] bidPrices;
  private final double[] costs;
  private final BindingLimits limits;

  /**
   * Reads a plan.
   *
   * @throws InvalidInputException if it has an {@link #obstacle}
   */
  public PriceExplainer(CompiledScenario scenario, PlanReport plan) {
    Optional<String> obstacle = obstacle(scenario, plan);
    if (obstacle.isPresent()) {
      throw new InvalidInputException(
          "policy", obstacle.get(), "Ask about a plan of network-pricing, where it applies.");
    }
    this.scenario = scenario;
    supply = scenario.supply();
    prices = new ReportedPrices(scenario, plan);
    bidPrices = plan.bidPrices().stream().mapToDouble(PlanReport.BidPrice::value).toArray();
    costs = new double[supply.productCount()];
    Arrays.setAll(
        costs,
        product ->
            Arrays.stream(supply.resourcesOf(product)).mapToDouble(at -> bidPrices[at]).sum());
    double coin = PriceGrid.ofCoins(scenario).step();
    limits = new BindingLimits(scenario, new PriceOrder(scenario.source().network()), prices, coin);
  }

  /** Why a plan's prices cannot be explained; empty if they can. */
  public static Optional<String> obstacle(CompiledScenario scenario, PlanReport plan) {
    return Requirement.firstUnmet(
        scenario,
        FIXED_SEATS,
        LOGIT,
        Requirement.of(
            any -> plan.bidPrices().size() == scenario.supply().resourceCount(),
            "This policy's prices do not come from bid prices, so they cannot be explained."));
  }

  /**
   * Explains the price that a user asked about.
   *
   * @throws InvalidInputException if the plan has no such price on sale
   */
  public PriceExplanation explain(String id, int period) {
    int product = supply.productIndex(id);
    if (product < 0) {
      throw new InvalidInputException(
          "product", "There is no product " + Wording.quoted(id) + ".", "Give a product's id.");
    }
    if (!prices.lists(period)) {
      throw new InvalidInputException(
          "period",
          "The plan lists no prices for period " + period + ".",
          "Choose from: "
              + Arrays.stream(prices.periods())
                  .mapToObj(String::valueOf)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    if (prices.price(product, period) == Control.CLOSED) {
      throw new InvalidInputException(
          "product",
          Wording.quoted(id) + " is closed in this period.",
          "Choose a product that is on sale.");
    }
    return explain(product, period);
  }

  private PriceExplanation explain(int product, int period) {
    double price = prices.price(product, period);
    var response = new OnePrice(scenario, prices, product, period);
    Map<Integer, Double> diverted = new TreeMap<>();
    double tickets =
        response.sell(price, (other, count) -> diverted.merge(other, count, Double::sum));

    double[] free = new double[costs.length];
    OptionalDouble alone = tickets > 0 ? response.best(price, 0, free) : OptionalDouble.empty();
    double wanted = alone.orElse(price);
    double cost = 0;
    List<FullLeg> legs = new ArrayList<>();
    for (int resource : supply.resourcesOf(product)) {
      if (bidPrices[resource] > 0) {
        cost += bidPrices[resource];
        double next = alone.isPresent() ? response.best(wanted, cost, free).orElse(wanted) : wanted;
        Resource seats = supply.resource(resource);
        legs.add(new FullLeg(seats.leg().id(), seats.cabin(), bidPrices[resource], next - wanted));
        wanted = next;
      }
    }
    double withAll = alone.isPresent() ? response.best(price, cost, costs).orElse(wanted) : wanted;
    return new PriceExplanation(
        supply.product(product).id(),
        period,
        price,
        tickets,
        alone.isPresent() ? alone.getAsDouble() : null,
        legs,
        withAll - wanted,
        price - withAll,
        limits.against(product, period, alone.isPresent() ? withAll > price : tickets > 0),
        diversions(diverted));
  }

  private List<Diversion> diversions(Map<Integer, Double> customers) {
    double all = customers.values().stream().mapToDouble(Double::doubleValue).sum();
    return customers.entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .map(
            entry ->
                new Diversion(
                    entry.getKey() == OnePrice.STAYS_HOME
                        ? null
                        : supply.product(entry.getKey()).id(),
                    entry.getValue() / all))
        .sorted(Comparator.comparingDouble(Diversion::share).reversed())
        .toList();
  }
}
