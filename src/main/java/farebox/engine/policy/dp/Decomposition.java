package farebox.engine.policy.dp;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Problem;
import farebox.engine.policy.Requirement;
import farebox.engine.policy.ladder.Ladders;
import farebox.engine.policy.offer.ChoiceProgram;
import farebox.engine.policy.offer.Market;
import farebox.engine.policy.offer.Markets;
import farebox.engine.policy.offer.Offer;
import farebox.engine.sales.SalesState;
import farebox.engine.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The dynamic programming decomposition (Liu and van Ryzin, 2008): each leg is solved on its own,
 * and pays for the seats of the others at fixed bid prices.
 */
public final class Decomposition {

  private final Markets markets;
  private final List<ValueTable> legs;
  private final double bound;

  private Decomposition(Markets markets, List<ValueTable> legs, double bound) {
    this.markets = markets;
    this.legs = legs;
    this.bound = bound;
  }

  /** Decomposes on the {@link #deterministicBidPrices}. */
  public static Decomposition solve(Problem problem) {
    return solve(problem, new Markets(problem.scenario()));
  }

  public static Decomposition solve(Problem problem, Markets markets) {
    return solve(problem, markets, deterministicBidPrices(problem, markets));
  }

  static Decomposition solve(Problem problem, Markets markets, double[] bidPrices) {
    OutsideCosts outside = OutsideCosts.constant(bidPrices, problem.sales());
    List<ValueTable> legs =
        new LegPrograms(problem, markets, Parties.SINGLES).solve(outside, problem.progress());
    return new Decomposition(markets, legs, bound(problem, markets, legs, bidPrices));
  }

  /**
   * The duals of the choice-based LP. For fare ladders the d-DLP is the same program, and faster.
   */
  public static double[] deterministicBidPrices(Problem problem, Markets markets) {
    CompiledScenario scenario = problem.scenario();
    if (!Requirement.WILLINGNESS.met().test(scenario)) {
      Progress waiting = done -> problem.progress().report(0);
      return ChoiceProgram.solve(markets, problem.sales(), waiting).bidPrices();
    }
    return IntStream.range(0, scenario.supply().resourceCount())
        .mapToDouble(new Ladders(scenario).solveDynamic(problem.sales())::bidPrice)
        .toArray();
  }

  /** The least, over legs, of the leg's value and of all the rest at the bid prices. */
  private static double bound(
      Problem problem, Markets markets, List<ValueTable> legs, double[] bidPrices) {
    SalesState sales = problem.sales();
    double[] costs = new double[bidPrices.length];
    Arrays.setAll(costs, leg -> sales.seatsLeft(leg) > 0 ? bidPrices[leg] : Market.SOLD_OUT);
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

  private static double margin(Problem problem, Market market, double[] bidPrices) {
    double[] routeCosts = market.routeCosts(bidPrices);
    var offer = new Offer(market);
    double margin = 0;
    for (int period = problem.sales().period();
        period < problem.scenario().horizon().periodCount();
        period++) {
      market.menu(period).findBest(routeCosts, offer);
      margin += problem.shareLeft(period) * offer.margin(routeCosts);
    }
    return margin;
  }

  public Markets markets() {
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
