package farebox.engine.solver.fluid;

import farebox.engine.demand.CompiledDemand;
import farebox.engine.pricing.FeasiblePrices;
import farebox.engine.pricing.PriceOrder;
import farebox.engine.sales.Control;
import farebox.engine.work.Progress;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds good prices where one price must serve several segments or periods, or where rules tie
 * products together. It is a pattern search: move one price, or all that are tied to it, push along
 * what the rules demand, and keep the move if the margin grows. It suits every kind of demand and
 * pricing, and ends at a local optimum.
 */
final class PriceSearch {

  private static final int MAX_ROUNDS = 6;
  private static final int MAX_SWEEPS = 200;
  private static final double ROUNDING = 1e-12;

  /** The first step of a price in a range, in typical prices. Later rounds start shorter. */
  private static final double FIRST_STEP = 0.08;

  private final FluidModel model;
  private final CompiledDemand demand;
  private final FeasiblePrices prices;
  private final SegmentMargins margins;
  private final double[] costs;
  private final boolean[] closed;

  /** By segment: its margin at the prices kept, and at those on trial. */
  private final double[] kept;

  private final double[] tried;
  private final boolean[] touched;
  private final int[] touchedList;
  private int touchedCount;

  PriceSearch(FluidModel model, PriceOrder order, double[] periodShares, double[] costs) {
    this.model = model;
    this.demand = model.scenario().demand();
    this.prices = new FeasiblePrices(model.scenario().supply(), order);
    this.margins = new SegmentMargins(demand, periodShares, costs);
    this.costs = costs;
    closed = new boolean[costs.length];
    kept = new double[demand.segmentCount()];
    tried = new double[kept.length];
    touched = new boolean[kept.length];
    touchedList = new int[kept.length];
  }

  double offer(int product) {
    return closed[product] ? Control.CLOSED : prices.of(product);
  }

  /** Starts as near to some prices as the rules allow. */
  void startAt(int[] products, double[] wanted) {
    for (int product : products) {
      closed[product] = costs[product] == Double.POSITIVE_INFINITY;
      if (wanted[product] > prices.of(product)
          && !prices.move(product, prices.within(product, wanted[product]))) {
        prices.undo();
      }
      prices.keep();
    }
    for (int product = 0; product < costs.length; product++) {
      margins.change(product, offer(product));
      margins.keep();
    }
    Arrays.setAll(kept, margins::of);
  }

  /**
   * Improves the prices of some products.
   *
   * @param precision the shortest step, in typical prices
   */
  void improve(int[] products, boolean mayClose, double precision, Progress progress) {
    double[] steps = new double[costs.length];
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double before = Arrays.stream(kept).sum();
      for (int product : products) {
        tryListedPrices(product);
        if (mayClose) {
          tryOpeningOrClosing(product);
        }
      }
      Arrays.fill(steps, Math.max(precision, FIRST_STEP / (1 + 3 * round)) * model.priceScale());
      for (int sweep = 0;
          sweep < MAX_SWEEPS && sweep(products, steps, precision * model.priceScale());
          sweep++) {
        progress.report(round / (double) MAX_ROUNDS);
      }
      if (Arrays.stream(kept).sum() - before <= precision * Math.abs(before)) {
        return;
      }
    }
  }

  private void tryListedPrices(int product) {
    double[] last = {};
    for (int segment : demand.segmentsOf(product)) {
      double[] listed = model.listedPrices(demand.segment(segment), product);
      if (!Arrays.equals(listed, last)) {
        Arrays.stream(listed).forEach(price -> tryPrice(product, price));
        last = listed;
      }
    }
  }

  private void tryOpeningOrClosing(int product) {
    if (costs[product] < Double.POSITIVE_INFINITY) {
      closed[product] = !closed[product];
      touch(product);
      if (!keepIfBetter(true)) {
        closed[product] = !closed[product];
      }
    }
  }

  /** Steps each price in a range up or down. Returns whether any still had a step to try. */
  private boolean sweep(int[] products, double[] steps, double shortest) {
    boolean any = false;
    for (int product : products) {
      double step = steps[product];
      if (Math.abs(step) >= shortest
          && !closed[product]
          && model.scenario().supply().fares(product).length == 0) {
        any = true;
        if (tryStep(product, step)) {
          steps[product] = 1.25 * step;
        } else {
          steps[product] = tryStep(product, -step) ? -step : step / 4;
        }
      }
    }
    return any;
  }

  private boolean tryStep(int product, double step) {
    return tryPrice(product, prices.within(product, prices.of(product) + step))
        || tryTogether(product, step);
  }

  private boolean tryPrice(int product, double price) {
    return keepIfBetter(prices.move(product, price));
  }

  /** Only the first of the tied products tries this, as the move is the same for them all. */
  private boolean tryTogether(int product, double step) {
    int[] tied = prices.groupLedBy(product);
    if (tied.length < 3) {
      return false;
    }
    double[] targets =
        Arrays.stream(tied).mapToDouble(member -> prices.of(member) + step).toArray();
    return keepIfBetter(
        IntStream.range(0, tied.length).allMatch(at -> prices.move(tied[at], targets[at])));
  }

  private void touch(int product) {
    margins.change(product, offer(product));
    for (int segment : demand.segmentsOf(product)) {
      if (!touched[segment]) {
        touched[segment] = true;
        touchedList[touchedCount++] = segment;
      }
    }
  }

  private boolean keepIfBetter(boolean allowed) {
    if (allowed) {
      prices.forEachMoved(this::touch);
    }
    double gain = 0;
    double size = 0;
    for (int at = 0; at < touchedCount; at++) {
      int segment = touchedList[at];
      touched[segment] = false;
      tried[segment] = margins.of(segment);
      gain += tried[segment] - kept[segment];
      size += Math.abs(kept[segment]);
    }
    boolean better = gain > ROUNDING * size;
    if (better) {
      prices.keep();
      margins.keep();
      for (int at = 0; at < touchedCount; at++) {
        kept[touchedList[at]] = tried[touchedList[at]];
      }
    } else {
      prices.undo();
      margins.undo();
    }
    touchedCount = 0;
    return better;
  }
}
