package farebox.engine.solver.network.dual;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.Margin;
import farebox.engine.solver.network.sales.LogitBlock;
import farebox.engine.solver.network.sales.RemainingHorizon;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * With seats charged at their bid prices and the price rules dropped, a network falls apart into
 * its markets and periods. The seats' value plus each part's best margin bounds every policy, at
 * any bid prices: one that changes its prices or closes products only mixes what is searched here.
 */
public final class MarketDual {

  /** Enough price intervals for each product's one-dimensional maximum to be nearly exact. */
  public static final int QUICK_INTERVALS = 24;

  /** Weights beyond {@code exp} of this would overflow in the search. */
  private static final double HIGHEST_UTILITY = 200;

  /**
   * The dual at some bid prices.
   *
   * @param load by resource: what the best prices found sell
   * @param slope by resource: about how fast the load falls as all bid prices rise
   */
  public record Value(double bound, double[] load, double[] slope) {}

  private final CompiledScenario scenario;
  private final Supply supply;

  /** By product: the least that a ticket costs, apart from its seats. */
  private final double[] ticketCosts;

  private final RemainingHorizon remaining;
  private final Workers workers;
  private final List<MarketPeriod> markets;

  public MarketDual(CompiledScenario scenario, RemainingHorizon remaining, Workers workers) {
    this.supply = scenario.supply();
    this.remaining = remaining;
    this.workers = workers;
    this.scenario = scenario;
    CompiledDemand demand = scenario.demand();
    ticketCosts =
        IntStream.range(0, supply.productCount())
            .mapToDouble(
                product -> demand.marginsOf(product).mapToDouble(Margin::cost).min().orElse(0))
            .toArray();
    markets =
        demand.markets().stream()
            .filter(market -> market.segments().length > 0)
            .flatMap(
                market ->
                    IntStream.range(remaining.firstPeriod(), remaining.periodCount())
                        .mapToObj(period -> MarketPeriod.of(demand, market, period)))
            .toList();
  }

  /**
   * The search needs small enough utilities, and takes no share off a price for discounts or
   * refunds.
   */
  public boolean isSearchable() {
    return scenario.cancelledShare() == 0
        && scenario.demand().margins().allMatch(margin -> margin.share() == 1)
        && markets.stream()
            .map(MarketPeriod::choices)
            .allMatch(
                choices ->
                    IntStream.range(0, choices.product().length)
                        .allMatch(option -> highestUtility(choices, option) <= HIGHEST_UTILITY));
  }

  private double highestUtility(LogitBlock choices, int option) {
    return choices.attraction()[option]
        - choices.sensitivity()[option] * supply.lowestPrice(choices.product()[option]);
  }

  /** A bound from one pass over the markets, without any splitting. */
  public double quickBound(double[] bidPrices) {
    return at(bidPrices, QUICK_INTERVALS, 0, Progress.NONE).bound();
  }

  /** Searches each market with at most so many splits. */
  public Value at(double[] bidPrices, int intervals, long splits, Progress progress) {
    return at(bidPrices, intervals, (search, heartbeat) -> search.run(splits, heartbeat), progress);
  }

  /** Bounds each market by its segments' envelopes, in at most so many steps. */
  public double envelopeBound(double[] bidPrices, int steps, Progress progress) {
    return at(
            bidPrices,
            QUICK_INTERVALS,
            (search, heartbeat) -> search.envelop(steps, heartbeat),
            progress)
        .bound();
  }

  private Value at(
      double[] bidPrices,
      int intervals,
      BiFunction<BranchAndBound, Runnable, BranchAndBound.Result> method,
      Progress progress) {
    var results = new BranchAndBound.Result[markets.size()];
    var done = new AtomicInteger();
    Runnable heartbeat = () -> progress.report(done.get() / (double) results.length);
    workers.forEach(
        results.length,
        index -> {
          MarketPeriod market = markets.get(index);
          double[] costs =
              Arrays.stream(market.products()).mapToDouble(at -> cost(at, bidPrices)).toArray();
          results[index] =
              method.apply(new BranchAndBound(supply, market, costs, intervals), heartbeat);
          done.incrementAndGet();
        });
    progress.report(1);
    double bound = 0;
    double[] load = new double[bidPrices.length];
    double[] slope = new double[bidPrices.length];
    for (int index = 0; index < results.length; index++) {
      double share = remaining.shareLeft(markets.get(index).choices().period());
      bound += share * results[index].ceiling();
      board(markets.get(index), results[index].tickets(), share, load, slope);
    }
    for (int resource = 0; resource < bidPrices.length; resource++) {
      bound += bidPrices[resource] * remaining.seatsLeft(resource);
    }
    return new Value(bound, load, slope);
  }

  private double cost(int product, double[] bidPrices) {
    return remaining.onSale(product)
        ? ticketCosts[product]
            + Arrays.stream(supply.resourcesOf(product)).mapToDouble(at -> bidPrices[at]).sum()
        : Double.POSITIVE_INFINITY;
  }

  private void board(
      MarketPeriod market, double[] tickets, double share, double[] load, double[] slope) {
    for (int place = 0; place < tickets.length; place++) {
      int[] options = market.optionsAt()[place];
      double sensitivity = 0;
      for (int option : options) {
        sensitivity += market.choices().sensitivity()[option] / options.length;
      }
      int[] resources = supply.resourcesOf(market.products()[place]);
      for (int resource : resources) {
        load[resource] += share * tickets[place];
        slope[resource] += share * tickets[place] * sensitivity * resources.length;
      }
    }
  }
}
