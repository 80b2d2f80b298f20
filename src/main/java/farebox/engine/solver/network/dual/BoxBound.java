package farebox.engine.solver.network.dual;

import farebox.engine.solver.network.dual.PriceIntervals.Box;
import java.util.Arrays;

/**
 * A ceiling on a market's margin while its prices stay in a box and all segments pay the same.
 *
 * <p>Let θ be a segment's margin at prices of its own. At any prices its margin is {@code θ + v G},
 * where v is its chance of leaving and {@code G = Σ weight × (price − cost − θ) − θ} is never
 * positive. Putting the box's lowest v in place of v can only raise that (a McCormick envelope),
 * and leaves a sum over products, each of which is maximised alone. The error shrinks with the
 * square of the box's width.
 */
final class BoxBound {

  private final MarketPeriod market;
  private final PriceIntervals intervals;
  private final SegmentPrices own;

  /** By option: its weight at the box's lowest price, and that weight's fall over one interval. */
  private final double[] topWeight;

  private final double[] decay;

  /** By segment: its customers times their lowest chance of leaving. */
  private final double[] leaving;

  /** By place and interval: the most that the product adds to the ceiling. */
  private final double[][] gain;

  private final int[] bestInterval;
  private final double[] atEnds;
  private final double[] curvature;
  private double ceiling;

  BoxBound(MarketPeriod market, PriceIntervals intervals, SegmentPrices own) {
    this.market = market;
    this.intervals = intervals;
    this.own = own;
    topWeight = new double[market.placeOf().length];
    decay = new double[topWeight.length];
    double[] sensitivity = market.choices().sensitivity();
    Arrays.setAll(decay, at -> Math.exp(-sensitivity[at] * intervals.width(market.placeOf()[at])));
    leaving = new double[market.segmentCount()];
    gain = new double[market.products().length][];
    Arrays.setAll(gain, place -> new double[intervals.closed(place) + 1]);
    bestInterval = new int[gain.length];
    atEnds = new double[Arrays.stream(gain).mapToInt(row -> row.length).max().orElse(0)];
    curvature = new double[atEnds.length];
  }

  double of(Box box) {
    for (int place = 0; place < gain.length; place++) {
      own.allow(
          place,
          intervals.lowest(place, box.first()[place]),
          intervals.highest(place, box.last()[place]),
          box.last()[place] == intervals.closed(place));
    }
    own.solve();
    ceiling = weighSegments(box);
    for (int place = 0; place < gain.length; place++) {
      int first = box.first()[place];
      setGains(place, first, Math.min(box.last()[place] + 1, intervals.closed(place)));
      bestInterval[place] = first;
      for (int interval = first; interval <= box.last()[place]; interval++) {
        if (gain[place][interval] > gain[place][bestInterval[place]]) {
          bestInterval[place] = interval;
        }
      }
      ceiling += gain[place][bestInterval[place]];
    }
    return ceiling;
  }

  /** Returns the part of the ceiling that no price changes. */
  private double weighSegments(Box box) {
    int[] first = market.choices().firstOption();
    double fixed = 0;
    for (int segment = 0; segment < leaving.length; segment++) {
      double total = 1;
      for (int option = first[segment]; option < first[segment + 1]; option++) {
        int place = market.placeOf()[option];
        topWeight[option] = market.weight(option, intervals.lowest(place, box.first()[place]));
        total += topWeight[option];
      }
      double customers = market.choices().arrivals()[segment];
      leaving[segment] = customers / total;
      fixed +=
          (customers - leaving[segment]) * own.margin(segment) + customers * own.shortfall(segment);
    }
    return fixed;
  }

  /**
   * Within an interval a gain passes its ends by at most its downward curvature times width² / 8.
   */
  private void setGains(int place, int from, int to) {
    if (from >= to) {
      return;
    }
    Arrays.fill(atEnds, from, to + 1, 0);
    Arrays.fill(curvature, from, to + 1, 0);
    double width = intervals.width(place);
    for (int option : market.optionsAt()[place]) {
      double sensitivity = market.choices().sensitivity()[option];
      double buyers = leaving[market.segmentOf()[option]] * topWeight[option];
      double margin = intervals.lowest(place, from) - own.cost(option);
      for (int end = from; end <= to; end++) {
        atEnds[end] += buyers * margin;
        curvature[end] += buyers * sensitivity * Math.max(0, 2 - sensitivity * margin);
        buyers *= decay[option];
        margin += width;
      }
    }
    for (int interval = from; interval < to; interval++) {
      gain[place][interval] =
          Math.max(atEnds[interval], atEnds[interval + 1])
              + curvature[interval] * width * width / 8;
    }
  }

  /** The prices at which the last ceiling was reached: a good guess at the box's best. */
  void guess(double[] prices) {
    Arrays.setAll(
        prices, place -> intervals.lowest(place, bestInterval[place]) + intervals.width(place) / 2);
  }

  /** Drops from the ends of the last box the intervals that cannot earn more than a margin. */
  boolean trim(Box box, double margin) {
    boolean trimmed = false;
    for (int place = 0; place < gain.length; place++) {
      int best = bestInterval[place];
      double needed = gain[place][best] - (ceiling - margin);
      while (box.first()[place] < best && gain[place][box.first()[place]] <= needed) {
        box.first()[place]++;
        trimmed = true;
      }
      while (box.last()[place] > best && gain[place][box.last()[place]] <= needed) {
        box.last()[place]--;
        trimmed = true;
      }
    }
    return trimmed;
  }

  /** The product whose range in the last box sways its segments most; −1 if none has a range. */
  int loosest(Box box) {
    int loosest = -1;
    double most = -1;
    for (int place = 0; place < gain.length; place++) {
      if (box.first()[place] < box.last()[place]) {
        double dearest = intervals.lowest(place, box.last()[place]);
        double influence = 0;
        for (int option : market.optionsAt()[place]) {
          int segment = market.segmentOf()[option];
          double spread = topWeight[option] - market.weight(option, dearest);
          influence += leaving[segment] * Math.abs(own.margin(segment)) * spread;
        }
        loosest = influence > most ? place : loosest;
        most = Math.max(most, influence);
      }
    }
    return loosest;
  }
}
