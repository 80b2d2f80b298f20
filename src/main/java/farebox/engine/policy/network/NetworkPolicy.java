package farebox.engine.policy.network;

import farebox.engine.compiled.Supply;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.pricing.PriceGrid;
import farebox.engine.sales.Checkpoints;
import farebox.engine.solver.network.BestPrices;
import farebox.engine.solver.network.Pricer;
import farebox.engine.solver.network.PricingNetwork;
import farebox.engine.solver.network.RelaxedPrices;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One price for each product and period, for the whole network at once (Hohberger, chapter 4). */
public final class NetworkPolicy extends Policy {

  private static final Requirement PRICE_RANGE =
      Requirement.of(
          scenario -> somePriceIsFree(scenario.supply(), true),
          "It sets prices to the coin, and every product here has a list of fares or one price.");

  static final Requirement PRICE_CHOICE =
      Requirement.of(
          scenario -> somePriceIsFree(scenario.supply(), false),
          "It chooses prices and closes nothing, and every product here has a single price.");

  public static final NetworkPolicy ROUNDED_TO_CENT =
      new NetworkPolicy(
          new Description(
              "network-pricing",
              "Network pricing",
              Family.NETWORK,
              "Prices all journeys together, knowing that customers switch between them and which legs will fill.",
              NetworkSettings.SEAT_SHARE,
              NetworkSettings.RESOLVE,
              NetworkSettings.TIME_LIMIT),
          PRICE_RANGE,
          NetworkSettings::coins,
          BestPrices::new);

  public static final NetworkPolicy ROUNDED =
      new NetworkPolicy(
          new Description(
              "network-pricing-rounded",
              "Network pricing in fare steps",
              Family.NETWORK,
              "Network pricing, with each price rounded to the product's fares or to a price step.",
              NetworkSettings.SEAT_SHARE,
              NetworkSettings.RESOLVE,
              NetworkSettings.TIME_LIMIT,
              NetworkSettings.PRICE_STEP),
          PRICE_CHOICE,
          NetworkSettings::priceSteps,
          BestPrices::new);

  public static final NetworkPolicy APPROXIMATE =
      new NetworkPolicy(
          new Description(
              "network-pricing-approximate",
              "Approximate network pricing",
              Family.NETWORK,
              "Averages the prices that each kind of customer would get if they could be told apart.",
              NetworkSettings.SEAT_SHARE,
              NetworkSettings.RESOLVE),
          PRICE_RANGE,
          NetworkSettings::coins,
          RelaxedPrices::new);

  private final Function<Problem, PriceGrid> grid;
  private final Function<PricingNetwork, Pricer> pricer;

  private NetworkPolicy(
      Description description,
      Requirement freedom,
      Function<Problem, PriceGrid> grid,
      Function<PricingNetwork, Pricer> pricer) {
    super(description, Requirement.FIXED_SEATS, Requirement.LOGIT, freedom);
    this.grid = grid;
    this.pricer = pricer;
  }

  private static boolean somePriceIsFree(Supply supply, boolean withinARange) {
    return IntStream.range(0, supply.productCount())
        .filter(product -> !withinARange || supply.fares(product).length == 0)
        .anyMatch(product -> supply.lowestPrice(product) < supply.highestPrice(product));
  }

  @Override
  public Plan solve(Problem problem) {
    return solve(
        problem,
        problem.settings().get(NetworkSettings.RESOLVE)
            ? Checkpoints.periodStarts(problem.scenario().horizon())
            : new Checkpoints(DoubleStream.empty()));
  }

  /** A plan whose controls solve again at these times. */
  public Plan solve(Problem problem, Checkpoints reviews) {
    var deadline = NetworkSettings.deadline(problem.settings());
    var network = PricingNetwork.of(problem.scenario(), grid.apply(problem), problem.workers());
    var repricer = new Repricer(network, pricer.apply(network), problem.settings());
    return new NetworkPlan(
        repricer, repricer.solve(problem, deadline), problem.sales().daysLeft(), reviews);
  }
}
