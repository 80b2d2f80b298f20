package farebox.engine.solver.fluid;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.compiled.Train;
import farebox.engine.demand.OfferCurve;
import farebox.engine.demand.SegmentDemand;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * All that the fluid solves of one scenario share, worked out once. Threads share it.
 *
 * <p>Its bid prices are numbered by <i>pool</i>: first each resource's reserved seats and then,
 * where there are trains, each resource's unreserved ones.
 */
public final class FluidModel {

  private final CompiledScenario scenario;
  private final double priceScale;
  private final OfferCurve[][][] curves;
  private final LegUse[] uses;

  /** By product: the pool of each resource that it uses. */
  private final int[][] poolsOf;

  private final int poolCount;

  public FluidModel(CompiledScenario scenario) {
    this.scenario = scenario;
    this.priceScale = scenario.priceScale();
    Supply supply = scenario.supply();
    curves = scenario.demand().segments().map(this::curvesByPeriod).toArray(OfferCurve[][][]::new);
    uses =
        IntStream.range(0, supply.productCount())
            .mapToObj(product -> LegUse.of(supply, product))
            .toArray(LegUse[]::new);
    poolsOf = IntStream.range(0, uses.length).mapToObj(this::pools).toArray(int[][]::new);
    poolCount = supply.resourceCount() * (supply.trains().isEmpty() ? 1 : 2);
  }

  private OfferCurve[][] curvesByPeriod(SegmentDemand segment) {
    OfferCurve[][] byPeriod =
        new OfferCurve[scenario.horizon().periodCount()][segment.products().length];
    for (int period = 0; period < byPeriod.length; period++) {
      for (int option = 0; option < byPeriod[period].length; option++) {
        byPeriod[period][option] = curve(segment, period, option);
      }
    }
    return byPeriod;
  }

  private OfferCurve curve(SegmentDemand segment, int period, int option) {
    Supply supply = scenario.supply();
    int product = segment.products()[option];
    return segment.curve(
        period,
        option,
        supply.fares(product),
        supply.lowestPrice(product),
        supply.highestPrice(product));
  }

  /** A product's fares or, within a range, the prices at which demand steps down. */
  double[] listedPrices(SegmentDemand segment, int product) {
    Supply supply = scenario.supply();
    return supply.fares(product).length == 0
        ? segment.priceSteps(supply.lowestPrice(product), supply.highestPrice(product))
        : supply.fares(product);
  }

  public CompiledScenario scenario() {
    return scenario;
  }

  public double priceScale() {
    return priceScale;
  }

  /** A segment's curves in a period, by option. */
  public OfferCurve[] curves(int segment, int period) {
    return curves[segment][period];
  }

  public LegUse use(int product) {
    return uses[product];
  }

  int poolCount() {
    return poolCount;
  }

  int unreservedPool(int resource) {
    return scenario.supply().resourceCount() + resource;
  }

  /** What the seats of one more reserved coach are worth at these bid prices, less its cost. */
  public double reservedCoachGain(Train train, double[] bidPrices) {
    return coachGain(train, bidPrices, 0);
  }

  public double unreservedCoachGain(Train train, double[] bidPrices) {
    return coachGain(train, bidPrices, unreservedPool(0));
  }

  private static double coachGain(Train train, double[] bidPrices, int firstPool) {
    double seat = 0;
    for (int resource : train.resources()) {
      seat += bidPrices[firstPool + resource];
    }
    return train.coaches().seats() * seat - train.coaches().cost();
  }

  /** What a ticket costs at these bid prices. */
  double cost(int product, double[] bidPrices) {
    int[] pools = poolsOf[product];
    double[] shares = uses[product].shares();
    double cost = 0;
    for (int at = 0; at < pools.length; at++) {
      cost += shares[at] * bidPrices[pools[at]];
    }
    return cost;
  }

  /** Adds some tickets' passengers to the loads of the pools. */
  void board(int product, double tickets, double[] loads) {
    int[] pools = poolsOf[product];
    double[] shares = uses[product].shares();
    for (int at = 0; at < pools.length; at++) {
      loads[pools[at]] += shares[at] * tickets;
    }
  }

  private int[] pools(int product) {
    int first = scenario.supply().isUnreserved(product) ? unreservedPool(0) : 0;
    return Arrays.stream(uses[product].resources()).map(resource -> first + resource).toArray();
  }
}
