package farebox.engine.solver.network.dual;

import farebox.engine.demand.Logit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Prices reach a segment only through two sums over its options: W, of the weights, and M, of the
 * weights times their margins. It earns M / (1 + W) a customer. This is the region of all (W, M)
 * that a market's price intervals allow, enclosed between straight edges above and below.
 */
final class SegmentRegion {

  /** An edge is split while it may overstate the segment's margin by more than this share. */
  private static final double PRECISION = 1e-3;

  private static final int MAX_DEPTH = 5;
  private static final int UPPER = 1;
  private static final int LOWER = -1;

  /** The sums W and M at some prices. */
  record Point(double weight, double margin) {
    double earns() {
      return margin / (1 + weight);
    }

    double intercept(double slope) {
      return margin - slope * weight;
    }
  }

  /** The line {@code M = intercept + slope × W}, between two values of W. */
  private record Edge(double intercept, double slope, double from, double to) {
    Point at(double weight) {
      return new Point(weight, intercept + slope * weight);
    }
  }

  private final MarketPeriod market;
  private final int segment;
  private final PriceIntervals intervals;
  private final double[] costs;
  private final double tolerance;
  private final List<Point> points = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  /** Costs are by place, and so are some good prices, which set the scale. */
  SegmentRegion(
      MarketPeriod market, int segment, PriceIntervals intervals, double[] costs, double[] prices) {
    this.market = market;
    this.segment = segment;
    this.intervals = intervals;
    this.costs = costs;
    tolerance = PRECISION * sum(option -> prices[market.placeOf()[option]]).earns();
    Point dearest = sum(option -> intervals.dearest(market.placeOf()[option]));
    Point cheapest = sum(option -> intervals.lowest(market.placeOf()[option], 0));
    points.add(dearest);
    points.add(cheapest);
    enclose(dearest, cheapest, UPPER, MAX_DEPTH);
    enclose(dearest, cheapest, LOWER, MAX_DEPTH);
  }

  /** The sums at a price for each option; an infinite price closes it. */
  Point sum(IntToDoubleFunction priceOf) {
    int[] first = market.choices().firstOption();
    double weights = 0;
    double margins = 0;
    for (int option = first[segment]; option < first[segment + 1]; option++) {
      double price = priceOf.applyAsDouble(option);
      double weight = market.weight(option, price);
      weights += weight;
      margins += weight > 0 ? weight * (price - costs[market.placeOf()[option]]) : 0;
    }
    return new Point(weights, margins);
  }

  /** Moves the chord between two points outward until it only touches the region. */
  private void enclose(Point from, Point to, int side, int depth) {
    double run = to.weight() - from.weight();
    double slope = run > 0 ? (to.margin() - from.margin()) / run : 0;
    Point touch =
        sum(option -> side == UPPER ? bestPrice(option, slope) : worstPrice(option, slope));
    double gap = side * (touch.intercept(slope) - from.intercept(slope));
    boolean between = touch.weight() > from.weight() && touch.weight() < to.weight();
    if (between && depth > 0 && gap > tolerance * (1 + from.weight())) {
      points.add(touch);
      enclose(from, touch, side, depth - 1);
      enclose(touch, to, side, depth - 1);
    } else {
      edges.add(new Edge(touch.intercept(slope), slope, from.weight(), to.weight()));
    }
  }

  /** The price at which an option adds most to {@code M − slope × W}. */
  private double bestPrice(int option, double slope) {
    int place = market.placeOf()[option];
    double cost = costs[place] + slope;
    double highest = intervals.highest(place, intervals.closed(place));
    if (intervals.closed(place) == 0 || (highest < cost && intervals.mayClose(place))) {
      return Double.POSITIVE_INFINITY;
    }
    double sensitivity = market.choices().sensitivity()[option];
    return Logit.bestPrice(cost, sensitivity, intervals.lowest(place, 0), highest);
  }

  /** The price at which it adds least. What it adds has one peak, so that is an end, or closing. */
  private double worstPrice(int option, double slope) {
    int place = market.placeOf()[option];
    double lowest = intervals.lowest(place, 0);
    double dearest = intervals.dearest(place);
    return adds(option, lowest, slope) < adds(option, dearest, slope) ? lowest : dearest;
  }

  private double adds(int option, double price, double slope) {
    double weight = market.weight(option, price);
    return weight > 0 ? weight * (price - costs[market.placeOf()[option]] - slope) : 0;
  }

  /** Points on the region's border, close enough together to stand for it. */
  List<Point> points() {
    return points;
  }

  /**
   * The most by which the segment earns more than the plane {@code perMargin × M − perWeight × W}.
   * The excess is linear in M, so it peaks on an edge: at an end, or where its derivative is zero.
   */
  double mostAbove(double perMargin, double perWeight) {
    double most = Double.NEGATIVE_INFINITY;
    for (Edge edge : edges) {
      double level =
          Math.sqrt((edge.intercept() - edge.slope()) / (perWeight - perMargin * edge.slope())) - 1;
      double inside = level > edge.from() && level < edge.to() ? level : edge.from();
      for (double weight : new double[] {edge.from(), inside, edge.to()}) {
        Point point = edge.at(weight);
        most = Math.max(most, point.earns() - perMargin * point.margin() + perWeight * weight);
      }
    }
    return most;
  }
}
