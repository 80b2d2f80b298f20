package farebox.engine.solver.dp;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.assortment.ChoiceProgram;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.assortment.OfferSet;
import farebox.engine.solver.ladder.Ladders;
import farebox.engine.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The dynamic programming decomposition (Liu and van Ryzin, 2008): each leg is solved on its own,
 * and pays for the seats of the others at fixed bid prices.
 */
public final class Decomposition {

  private final FareMarkets markets;
  private final List<ValueTable> legs;
  private final double bound;

  private Decomposition(FareMarkets markets, List<ValueTable> legs, double bound) {
    this.markets = markets;
    this.legs = legs;
    this.bound = bound;
  }

  /** Decomposes on the {@link #deterministicBidPrices}. */
  public static Decomposition solve(Problem problem) {
    return solve(problem, new FareMarkets(problem.scenario()));
  }

  public static Decomposition solve(Problem problem, FareMarkets markets) {
    return solve(problem, markets, deterministicBidPrices(problem, markets));
  }

  public static Decomposition solve(Problem problem, FareMarkets markets, double[] bidPrices) {
    OutsideCosts outside = OutsideCosts.constant(bidPrices, problem.sales());
    List<ValueTable> legs =
        new LegPrograms(problem, markets, Parties.SINGLES).solve(outside, problem.progress());
    return new Decomposition(markets, legs, bound(problem, markets, legs, bidPrices));
  }

  /**
   * The duals of the choice-based LP. For fare ladders the d-DLP is the same program, and faster.
   */
  public static double[] deterministicBidPrices(Problem problem, FareMarkets markets) {
    CompiledScenario scenario = problem.scenario();
    if (!Requirement.WILLINGNESS.isMet(scenario)) {
      Progress waiting = done -> problem.progress().report(0);
      return ChoiceProgram.solve(markets, problem.sales(), waiting).bidPrices();
    }
    return IntStream.range(0, scenario.supply().resourceCount())
        .mapToDouble(new Ladders(scenario).solveDynamic(problem.sales())::bidPrice)
        .toArray();
  }

  /** The least, over legs, of the leg's value and of all the rest at the bid prices. */
  private static double bound(
      Problem problem, FareMarkets markets, List<ValueTable> legs, double[] bidPrices) {
    SalesState sales = problem.sales();
    double[] costs = new double[bidPrices.length];
    Arrays.setAll(costs, leg -> sales.seatsLeft(leg) > 0 ? bidPrices[leg] : FareMarket.SOLD_OUT);
    double[] margins =
        markets.stream().mapToDouble(market -> margin(problem, market, costs)).toArray();
    double whole =
        Arrays.stream(margins).sum()
            + IntStream.range(0, costs.length)
                .mapToDouble(leg -> bidPrices[leg] * sales.seatsLeft(leg))
                .sum();
    double least = whole;
    for (int leg = 0; leg < costs.length; leg++) {
      Block block = legs.get(leg).block();
      double replaced =
          bidPrices[leg] * sales.seatsLeft(leg)
              + block.markets().stream().mapToDouble(market -> margins[market.index()]).sum();
      double own = legs.get(leg).startValue(block.state(sales::seatsLeft));
      least = Math.min(least, Math.max(0, whole - replaced) + own);
    }
    return least;
  }

  private static double margin(Problem problem, FareMarket market, double[] bidPrices) {
    double[] routeCosts = market.routeCosts(bidPrices);
    var offer = new OfferSet(market);
    double margin = 0;
    for (int period = problem.sales().period();
        period < problem.scenario().horizon().periodCount();
        period++) {
      market.offerSets(period).findBest(routeCosts, offer);
      margin += problem.shareLeft(period) * offer.margin(routeCosts);
    }
    return margin;
  }

  public FareMarkets markets() {
    return markets;
  }

  /** By resource. */
  public List<ValueTable> legs() {
    return legs;
  }

  public Valuation valuation() {
    return Valuation.sumOf(markets, legs);
  }

  /**
   * A ceiling on the expected revenue, if the markets' best offers are exact. It holds for parties
   * too: a leg's seats get dearer as they get fewer, so a party never gains more than as many
   * customers who come alone.
   */
  public double bound() {
    return bound;
  }
}
