package farebox.engine.policy.network;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.method.Setting;
import farebox.engine.policy.Caveat;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.Policy;
import farebox.engine.policy.network.leg.LegPlan;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.solver.network.BestPrices;
import farebox.engine.solver.network.PricingNetwork;
import farebox.engine.solver.network.sales.NetworkSales;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The two leg controls of Hohberger's simulation (section 4.3.1): "EMSR-b" and "DB". */
public final class LegPolicy extends Policy {

  private static final Setting<List<Double>> DISCOUNTS =
      Setting.numbers(
          "discounts",
          "Discounts",
          "The shares of its highest price that may be taken off a product. Each leg takes the one that its forecast favours.",
          List.of(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7),
          0,
          1);

  private static final Requirement FLEXIBLE_FARES =
      Requirement.of(
          scenario ->
              scenario.source().network().products().stream()
                  .allMatch(product -> Double.isFinite(product.pricing().highest())),
          "It takes a discount off each product's highest price, and some here have none.");

  public static final LegPolicy EMSR_B =
      new LegPolicy(
          new Description(
              "leg-emsr-b",
              "EMSR-b on each leg",
              Family.NETWORK,
              "Each leg closes its cheap booking classes by EMSR-b, and a journey costs the class of its tightest leg.",
              NetworkSettings.SEAT_SHARE,
              NetworkSettings.PRICE_STEP));

  public static final LegPolicy DISCOUNT_CONTROL =
      new LegPolicy(
          new Description(
              "discount-control",
              "Discount control",
              Family.NETWORK,
              "Charges the dearer of the EMSR-b price and the flexible fare less the smallest discount of a journey's legs.",
              NetworkSettings.SEAT_SHARE,
              NetworkSettings.PRICE_STEP,
              DISCOUNTS));

  private LegPolicy(Description description) {
    super(
        description,
        Requirement.FIXED_SEATS,
        Requirement.LOGIT,
        NetworkPolicy.PRICE_CHOICE,
        description.settings().contains(DISCOUNTS) ? FLEXIBLE_FARES : any -> Optional.empty());
  }

  @Override
  public Plan solve(Problem problem) {
    var network =
        PricingNetwork.of(
            problem.scenario(), NetworkSettings.priceSteps(problem), problem.workers());
    PriceList best =
        new Repricer(network, new BestPrices(network), problem.settings())
            .solve(problem, () -> false);
    List<Double> discounts =
        description().settings().contains(DISCOUNTS)
            ? problem.settings().get(DISCOUNTS)
            : List.of();
    var legs = new LegPlan(network, best.remaining(), best.solution().prices(), discounts);

    var desk =
        new SalesDesk(
            problem.scenario(), legs, Inventory.snapshot(problem.scenario(), problem.sales()));
    double[] held = new double[best.prices().length];
    Arrays.setAll(held, at -> desk.price(at % network.supply().productCount(), 1));
    var sales = new NetworkSales(network.model(), best.remaining(), problem.workers());
    sales.sellAt(held);
    return Plan.of(
        legs,
        PlanReport.builder(problem.scenario(), sales.revenueUntilFull())
            .prices(problem.sales().period(), product -> held[product])
            .note(
                "The objective is what the opening prices would earn if they were held until legs are full.")
            .build());
  }

  @Override
  public List<Caveat> caveats(CompiledScenario scenario) {
    return List.of(Caveat.values());
  }
}
