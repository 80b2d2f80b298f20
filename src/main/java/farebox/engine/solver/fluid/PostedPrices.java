package farebox.engine.solver.fluid;

import farebox.engine.compiled.Horizon;
import farebox.engine.compiled.Supply;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.Market;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.numeric.Incidence;
import farebox.engine.pricing.PriceOrder;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import farebox.engine.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the costs of seats into prices that can be published: one for each product, within the
 * rules. A product that one segment alone considers, and that no rule touches, gets that segment's
 * own best price. The others are <i>shared</i>, and are searched for. Threads share it.
 */
public final class PostedPrices {

  private static final double FINE_STEP = 2e-5;
  private static final double COARSE_STEP = 4e-3;

  private final FluidModel model;
  private final CompiledDemand demand;
  private final PriceOrder order;
  private final int[] all;
  private final int[] shared;

  public PostedPrices(FluidModel model) {
    this.model = model;
    this.demand = model.scenario().demand();
    this.order = new PriceOrder(model.scenario().source().network());
    this.all = IntStream.range(0, model.scenario().supply().productCount()).toArray();
    Stream<int[]> ruled =
        Stream.concat(
            order.pairs().stream().map(pair -> new int[] {pair.cheaper(), pair.dearer()}),
            order.splits().all().stream()
                .map(split -> new int[] {split.through(), split.first(), split.second()}));
    List<int[]> links =
        Stream.concat(demand.markets().stream().map(Market::products), ruled).toList();
    shared =
        Arrays.stream(Incidence.components(all.length, links))
            .filter(group -> Arrays.stream(group).anyMatch(this::isContested))
            .flatMapToInt(Arrays::stream)
            .sorted()
            .toArray();
  }

  private boolean isContested(int product) {
    return demand.segmentsOf(product).length > 1
        || order.above(product).length
                + order.below(product).length
                + order.splits().of(product).length
            > 0;
  }

  public FluidModel model() {
    return model;
  }

  public boolean isShared(int product) {
    return Arrays.binarySearch(shared, product) >= 0;
  }

  /** The prices for one period at a solution's costs, by product. */
  public double[] inPeriod(int period, FluidSolution solution) {
    double[] shares = new double[model.scenario().horizon().periodCount()];
    shares[period] = 1;
    double[] prices = ownPrices(shares, solution.costs(), solution.smoothing(), solution.margins());
    return search(shared, shares, solution.costs(), prices, true, COARSE_STEP, Progress.NONE);
  }

  /** The constant prices that earn most from the customers still to come, at a solution's costs. */
  public double[] untilDeparture(SalesState sales, FluidSolution solution) {
    double[] shares = sharesLeft(sales);
    double[] prices = ownPrices(shares, solution.costs(), solution.smoothing(), solution.margins());
    return search(all, shares, solution.costs(), prices, true, COARSE_STEP, Progress.NONE);
  }

  /** The constant prices that earn most if seats cost nothing and every product is on sale. */
  public double[] ignoringCapacity(SalesState sales, Progress progress) {
    double[] shares = sharesLeft(sales);
    double[] costs = new double[all.length];
    double[] prices = ownPrices(shares, costs, 0, new double[shares.length][demand.segmentCount()]);
    return search(all, shares, costs, prices, false, FINE_STEP, progress);
  }

  private double[] sharesLeft(SalesState sales) {
    Horizon horizon = model.scenario().horizon();
    return IntStream.range(0, horizon.periodCount())
        .mapToDouble(period -> horizon.shareLeft(period, sales.daysLeft()))
        .toArray();
  }

  private double[] search(
      int[] products,
      double[] shares,
      double[] costs,
      double[] prices,
      boolean mayClose,
      double precision,
      Progress progress) {
    if (products.length == 0) {
      return prices;
    }
    Supply supply = model.scenario().supply();
    double[] start = prices.clone();
    for (int product : products) {
      if (start[product] == Control.CLOSED) {
        start[product] =
            Math.min(
                supply.highestPrice(product), Double.isFinite(costs[product]) ? costs[product] : 0);
      }
    }
    var search = new PriceSearch(model, order, shares, costs);
    search.startAt(products, start);
    search.improve(products, mayClose, precision, progress);
    Arrays.stream(products).forEach(product -> prices[product] = search.offer(product));
    return prices;
  }

  /**
   * The mean, by tickets sold, of the prices that each segment would get on its own.
   *
   * @param guesses by period and segment: where the search for its best margin starts
   */
  private double[] ownPrices(
      double[] shares, double[] costs, double smoothing, double[][] guesses) {
    var optimum = new SegmentOptimum(model);
    double[] prices = new double[all.length];
    double[] tickets = new double[all.length];
    for (int index = 0; index < demand.segmentCount(); index++) {
      SegmentDemand segment = demand.segment(index);
      for (int period = 0; period < shares.length; period++) {
        if (shares[period] > 0) {
          optimum.solve(index, period, costs, smoothing, guesses[period][index]);
          // Customers may come where none are expected, and they need a price too.
          double customers = Math.max(1e-100, segment.arrivals(period) * shares[period]);
          for (int option = 0; option < segment.products().length; option++) {
            int product = segment.products()[option];
            double price = model.curves(index, period)[option].priceFor(optimum.weight(option));
            double sold = price == Control.CLOSED ? 0 : customers * optimum.chance(option);
            if (sold > 0) {
              tickets[product] += sold;
              prices[product] += (price - prices[product]) * (sold / tickets[product]);
            }
          }
        }
      }
    }
    Arrays.setAll(prices, product -> tickets[product] > 0 ? prices[product] : Control.CLOSED);
    return prices;
  }
}
