package farebox.engine.solver.network.dual;

import farebox.engine.demand.Logit;
import farebox.engine.solver.network.dual.SegmentRegion.Point;
import farebox.engine.solver.smooth.BoxMinimiser;
import farebox.engine.solver.smooth.SmoothFunction;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A ceiling on a market's margin that needs no branching, and so suits a market of many products.
 *
 * <p>Each segment gets a plane that lies above what it earns all over its {@link SegmentRegion}. A
 * plane is linear in the region's two sums, so the planes add up to a sum over products, each of
 * which is maximised alone. Any planes give a ceiling, and the best ones touch the segments'
 * concave envelopes. They are found by L-BFGS, with every maximum softened so that it has a
 * gradient.
 *
 * <p>A segment's plane is {@code a × (M − pivot × W) − b × W}, and the variables are a and b of
 * each in turn. The pivot is the region's slope near the best prices, which keeps the two apart.
 */
final class EnvelopeBound implements SmoothFunction {

  /** By stage: how soft each maximum is, as a share of the margin that is at stake in it. */
  private static final double[] SOFTNESS = {0.015, 0.004};

  /** About how much less the ceiling curves in a than in b, in like units. */
  private static final double FLATNESS = 0.1;

  private static final double TINY = 1e-30;

  private final MarketPeriod market;
  private final PriceIntervals intervals;
  private final double[] costs;
  private final double[] customers;
  private final SegmentRegion[] regions;
  private final double[] pivot;
  private final double[] planes;
  private final double[] curvature;

  /** By option: its weight at the ends of its product's intervals. */
  private final double[][] weights;

  /** The margins at stake, by segment for each customer, and by place. */
  private final double[] segmentStake;

  private final double[] productStake;
  private final double[] values;
  private double softness;

  /** Starts from the planes that are tangent at some good prices. All arrays run by place. */
  EnvelopeBound(MarketPeriod market, PriceIntervals intervals, double[] costs, double[] prices) {
    this.market = market;
    this.intervals = intervals;
    this.costs = costs;
    customers = market.choices().arrivals();
    regions = new SegmentRegion[customers.length];
    pivot = new double[regions.length];
    planes = new double[2 * regions.length];
    curvature = new double[planes.length];
    segmentStake = new double[regions.length];
    productStake = new double[costs.length];
    weights = new double[market.placeOf().length][];
    Arrays.setAll(weights, this::weightsAtEnds);
    double[] open = new double[prices.length];
    Arrays.setAll(
        open,
        place ->
            endCount(place) == 0
                ? prices[place]
                : Math.min(prices[place], end(place, endCount(place) - 1)));
    Arrays.setAll(regions, segment -> new SegmentRegion(market, segment, intervals, costs, open));
    for (int segment = 0; segment < regions.length; segment++) {
      startAt(segment, open);
    }
    int ends = Arrays.stream(weights).mapToInt(row -> row.length + 1).max().orElse(0);
    values =
        new double
            [Math.max(
                ends,
                Arrays.stream(regions).mapToInt(region -> region.points().size()).max().orElse(0))];
  }

  /** The prices that bound a product's intervals; none if it cannot pay for its seats. */
  private int endCount(int place) {
    return intervals.closed(place) == 0 ? 0 : intervals.closed(place) + 1;
  }

  private double end(int place, int end) {
    return intervals.lowest(place, 0) + end * intervals.width(place);
  }

  private double[] weightsAtEnds(int option) {
    int place = market.placeOf()[option];
    double[] row = new double[endCount(place)];
    double decay = Math.exp(-market.choices().sensitivity()[option] * intervals.width(place));
    for (int end = 0; end < row.length; end++) {
      row[end] = end == 0 ? market.weight(option, end(place, 0)) : row[end - 1] * decay;
    }
    return row;
  }

  private void startAt(int segment, double[] prices) {
    Point at = regions[segment].sum(option -> prices[market.placeOf()[option]]);
    double leaves = 1 / (1 + at.weight());
    double fall = 0;
    int[] first = market.choices().firstOption();
    for (int option = first[segment]; option < first[segment + 1]; option++) {
      int place = market.placeOf()[option];
      double weight = market.weight(option, prices[place]);
      fall += weight * market.choices().sensitivity()[option];
      productStake[place] +=
          weight > 0 ? customers[segment] * leaves * weight * (prices[place] - costs[place]) : 0;
    }
    double meanMargin = at.margin() / (at.weight() + TINY) + TINY;
    pivot[segment] = Math.max(-meanMargin, meanMargin - at.weight() / (fall + TINY));
    planes[2 * segment] = leaves;
    planes[2 * segment + 1] = leaves * (at.earns() - pivot[segment]);
    segmentStake[segment] = at.earns();
    double size = customers[segment] * at.weight() / leaves + TINY;
    curvature[2 * segment] = FLATNESS * size * meanMargin;
    curvature[2 * segment + 1] = size / meanMargin;
  }

  /** The lowest ceiling found in so many steps. The heartbeat is run before each, and may throw. */
  double minimise(int steps, Runnable heartbeat) {
    double[] lowest = new double[planes.length];
    double[] highest = new double[planes.length];
    Arrays.setAll(lowest, at -> at % 2 == 0 ? 0 : Double.NEGATIVE_INFINITY);
    Arrays.fill(highest, Double.POSITIVE_INFINITY);
    var minimiser = new BoxMinimiser(lowest, highest);
    BooleanSupplier never =
        () -> {
          heartbeat.run();
          return false;
        };
    double best = Double.POSITIVE_INFINITY;
    for (double stage : SOFTNESS) {
      softness = stage;
      minimiser.minimise(this, planes, steps / SOFTNESS.length, 0, never);
      double ceiling = ceiling();
      best = ceiling < best ? ceiling : best;
    }
    return best;
  }

  private double perWeight(double[] planes, int segment) {
    return planes[2 * segment] * pivot[segment] + planes[2 * segment + 1];
  }

  /** The ceiling that the planes give, with nothing softened. */
  private double ceiling() {
    double ceiling = 0;
    for (int segment = 0; segment < regions.length; segment++) {
      double above = regions[segment].mostAbove(planes[2 * segment], perWeight(planes, segment));
      ceiling += customers[segment] * above;
    }
    for (int place = 0; place < costs.length; place++) {
      setGains(place, planes);
      double most = intervals.mayClose(place) ? 0 : Double.NEGATIVE_INFINITY;
      for (int at = 0; at < intervals.closed(place); at++) {
        most = Math.max(most, Math.max(values[at], values[at + 1]) + bulge(place, at));
      }
      ceiling += most;
    }
    return ceiling;
  }

  /**
   * Within an interval a gain passes its ends by at most its downward curvature times width² / 8.
   */
  private double bulge(int place, int interval) {
    double margin = end(place, interval) - costs[place];
    double downward = 0;
    for (int option : market.optionsAt()[place]) {
      int segment = market.segmentOf()[option];
      double sensitivity = market.choices().sensitivity()[option];
      double gain = planes[2 * segment] * margin - perWeight(planes, segment);
      double bend = Math.max(0, 2 * planes[2 * segment] - sensitivity * gain);
      downward += customers[segment] * weights[option][interval] * sensitivity * bend;
    }
    return downward * intervals.width(place) * intervals.width(place) / 8;
  }

  /**
   * Sets the values to what a product adds to the planes at each end, and then closed. Counts them.
   */
  private int setGains(int place, double[] planes) {
    int ends = endCount(place);
    Arrays.fill(values, 0, ends + 1, 0);
    for (int option : market.optionsAt()[place]) {
      int segment = market.segmentOf()[option];
      double perMargin = customers[segment] * planes[2 * segment];
      double gain =
          perMargin * (end(place, 0) - costs[place])
              - customers[segment] * perWeight(planes, segment);
      double rise = perMargin * intervals.width(place);
      double[] row = weights[option];
      for (int end = 0; end < ends; end++) {
        values[end] += row[end] * (gain + end * rise);
      }
    }
    return intervals.mayClose(place) ? ends + 1 : ends;
  }

  @Override
  public double evaluate(double[] planes, double[] gradient) {
    double total = 0;
    for (int segment = 0; segment < regions.length; segment++) {
      total += customers[segment] * evaluateSegment(segment, planes, gradient);
    }
    for (int place = 0; place < costs.length; place++) {
      total += endCount(place) == 0 ? 0 : evaluateProduct(place, planes, gradient);
    }
    return total;
  }

  private double evaluateSegment(int segment, double[] planes, double[] gradient) {
    List<Point> points = regions[segment].points();
    double perWeight = perWeight(planes, segment);
    for (int at = 0; at < points.size(); at++) {
      Point point = points.get(at);
      values[at] =
          point.earns() - planes[2 * segment] * point.margin() + perWeight * point.weight();
    }
    double most = soften(points.size(), segmentStake[segment]);
    double weight = 0;
    double margin = 0;
    for (int at = 0; at < points.size(); at++) {
      weight += values[at] * points.get(at).weight();
      margin += values[at] * points.get(at).margin();
    }
    gradient[2 * segment] = -customers[segment] * (margin - pivot[segment] * weight);
    gradient[2 * segment + 1] = customers[segment] * weight;
    return most;
  }

  private double evaluateProduct(int place, double[] planes, double[] gradient) {
    double most = soften(setGains(place, planes), productStake[place]);
    for (int option : market.optionsAt()[place]) {
      int segment = market.segmentOf()[option];
      double[] row = weights[option];
      double weight = 0;
      double steps = 0;
      for (int end = 0; end < row.length; end++) {
        weight += values[end] * row[end];
        steps += values[end] * row[end] * end;
      }
      double abovePivot = end(place, 0) - costs[place] - pivot[segment];
      gradient[2 * segment] +=
          customers[segment] * (weight * abovePivot + steps * intervals.width(place));
      gradient[2 * segment + 1] -= customers[segment] * weight;
    }
    return most;
  }

  /** Returns the soft maximum of the first values, and replaces each with its share of it. */
  private double soften(int count, double stake) {
    double scale = softness * stake + TINY;
    for (int at = 0; at < count; at++) {
      values[at] /= scale;
    }
    return scale * Logit.toShares(values, 0, count, Double.NEGATIVE_INFINITY);
  }

  @Override
  public void curvature(double[] diagonal) {
    System.arraycopy(curvature, 0, diagonal, 0, curvature.length);
  }
}
