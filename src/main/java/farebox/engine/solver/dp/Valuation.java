package farebox.engine.solver.dp;

import farebox.engine.numeric.Incidence;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.assortment.FareMarkets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The value of a network's seats, as a weighted sum of the values of blocks. Immutable. */
public final class Valuation implements SeatCosts {

  /**
   * On a leg that will surely fill, a seat's value approaches the fare and rounds to it. Closing
   * the fare then would leave seats empty, so values are scaled by this to break the tie.
   */
  private static final double TIE_BREAK = 1 - 1e-9;

  public record Term(BlockValue block, double weight) {}

  private final FareMarkets markets;
  private final Term[] terms;
  private final int[][] alone;
  private final int[][] termsOn;

  /** By market and route. */
  private final int[][][] termsAlong;

  public Valuation(FareMarkets markets, List<Term> terms) {
    this.markets = markets;
    this.terms = terms.toArray(Term[]::new);
    alone = new int[markets.scenario().supply().resourceCount()][];
    Arrays.setAll(alone, resource -> new int[] {resource});
    termsOn =
        Incidence.transpose(
            terms.stream().map(term -> term.block().resources()).toArray(int[][]::new),
            alone.length);
    termsAlong = new int[markets.count()][][];
    for (int market = 0; market < termsAlong.length; market++) {
      termsAlong[market] = new int[markets.get(market).routeCount()][];
      for (int route = 0; route < termsAlong[market].length; route++) {
        termsAlong[market][route] =
            Arrays.stream(markets.get(market).route(route))
                .flatMap(resource -> Arrays.stream(termsOn[resource]))
                .distinct()
                .toArray();
      }
    }
  }

  /** The plain sum of blocks that share no resource. */
  public static Valuation sumOf(FareMarkets markets, List<? extends BlockValue> blocks) {
    return new Valuation(markets, blocks.stream().map(block -> new Term(block, 1)).toList());
  }

  /** The same with every value multiplied by a factor. */
  public Valuation times(double factor) {
    return new Valuation(
        markets,
        Arrays.stream(terms).map(term -> new Term(term.block(), factor * term.weight())).toList());
  }

  @Override
  public FareMarkets markets() {
    return markets;
  }

  public long storedValues() {
    return Arrays.stream(terms).mapToLong(term -> term.block().storedValues()).sum();
  }

  /** What one seat of a resource is worth, where it has one left. */
  public double seatValue(int resource, int period, double daysLeft, IntUnaryOperator seatsLeft) {
    return loss(termsOn[resource], alone[resource], 1, period, daysLeft, seatsLeft);
  }

  @Override
  public double routeCost(
      int market, int route, int sold, SalesState sales, IntUnaryOperator seatsLeft) {
    int[] along = markets.get(market).route(route);
    return loss(
        termsAlong[market][route], along, sold, sales.period(), sales.daysLeft(), seatsLeft);
  }

  private double loss(
      int[] among, int[] route, int sold, int period, double daysLeft, IntUnaryOperator seatsLeft) {
    double loss = 0;
    for (int at : among) {
      loss += terms[at].weight() * terms[at].block().loss(period, daysLeft, seatsLeft, route, sold);
    }
    return Math.max(0, loss * TIE_BREAK);
  }
}
