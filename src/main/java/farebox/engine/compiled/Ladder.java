package farebox.engine.compiled;

import farebox.engine.demand.Frontier;
import farebox.engine.demand.WillingnessDemand;
import farebox.engine.model.Pricing;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One product's fares, dearest first, and how many customers of all its segments would pay each.
 * Arrays are shared, not copied: callers only read them.
 */
public final class Ladder {

  /**
   * Margins within this share of the revenue at stake are tied, as a solver's duals are inexact.
   */
  private static final double TIE = 1e-7;

  private static final double SAME_SHARE = 1e-9;

  private final Horizon horizon;
  private final double[] fares;
  private final double[] margins;
  private final double[][] demand;

  /** By period and class: the demand of all later periods. */
  private final double[][] later;

  private final List<Frontier> frontiers;

  /** The ladder of a product whose customers all have a willingness to pay. */
  public Ladder(CompiledScenario scenario, int product) {
    horizon = scenario.horizon();
    List<WillingnessDemand> segments = scenario.demand().willingnessFor(product);
    fares = faresOf(scenario, product);
    demand = new double[horizon.periodCount()][fares.length];
    later = new double[horizon.periodCount()][fares.length];
    for (int period = demand.length - 1; period >= 0; period--) {
      for (int fareClass = 0; fareClass < fares.length; fareClass++) {
        for (WillingnessDemand segment : segments) {
          demand[period][fareClass] +=
              segment.arrivals(period) * segment.share(period, fares[fareClass]);
        }
        if (period > 0) {
          later[period - 1][fareClass] = later[period][fareClass] + demand[period][fareClass];
        }
      }
    }
    margins = meanMargins(segments, 0, demand.length);
    frontiers =
        IntStream.range(0, demand.length)
            .mapToObj(
                period ->
                    Frontier.of(fares, meanMargins(segments, period, period + 1), demand[period]))
            .toList();
  }

  /** By class: what the operator keeps of the fare, on average over some periods' buyers. */
  private double[] meanMargins(List<WillingnessDemand> segments, int from, int to) {
    if (segments.stream().allMatch(segment -> segment.margin(0).isWholePrice())) {
      return fares;
    }
    double[] means = new double[fares.length];
    for (int fareClass = 0; fareClass < fares.length; fareClass++) {
      double kept = 0;
      double buyers = 0;
      for (WillingnessDemand segment : segments) {
        for (int period = from; period < to; period++) {
          double own = segment.arrivals(period) * segment.share(period, fares[fareClass]);
          kept += own * segment.margin(0).at(fares[fareClass]);
          buyers += own;
        }
      }
      means[fareClass] =
          buyers > 0 ? kept / buyers : segments.get(0).margin(0).at(fares[fareClass]);
    }
    return means;
  }

  /** Whether all of a product's customers have a willingness to pay. */
  public static boolean existsFor(CompiledScenario scenario, int product) {
    return scenario.demand().willingnessFor(product).size()
        == scenario.demand().segmentsOf(product).length;
  }

  /** A product's fares, dearest first, without the work of building its ladder. */
  public static double[] faresOf(CompiledScenario scenario, int product) {
    return dearestFirst(
        candidates(scenario.supply(), product, scenario.demand().willingnessFor(product)));
  }

  /** Where any price in a range will do, only those at which demand steps down can be best. */
  private static DoubleStream candidates(
      Supply supply, int product, List<WillingnessDemand> segments) {
    if (supply.fares(product).length > 0) {
      return Arrays.stream(supply.fares(product));
    }
    double lowest = supply.lowestPrice(product);
    double highest = supply.highestPrice(product);
    double[] steps =
        segments.stream()
            .flatMapToDouble(segment -> Arrays.stream(segment.priceSteps(lowest, highest)))
            .toArray();
    return steps.length == 0 ? DoubleStream.of(lowest) : Arrays.stream(steps);
  }

  private static double[] dearestFirst(DoubleStream fares) {
    double[] ascending = fares.sorted().distinct().toArray();
    double[] descending = new double[ascending.length];
    Arrays.setAll(descending, at -> ascending[ascending.length - 1 - at]);
    return descending;
  }

  /** The fares by class; class 0 is the dearest. */
  public double[] fares() {
    return fares;
  }

  /** By class: the customers of a whole period who would pay at least its fare. */
  public double[] demandIn(int period) {
    return demand[period];
  }

  /** Fills in, by class, the customers still to come who would pay at least its fare. */
  public void demandLeft(int period, double daysLeft, double[] byClass) {
    double share = horizon.shareLeft(period, daysLeft);
    for (int fareClass = 0; fareClass < fares.length; fareClass++) {
      byClass[fareClass] = later[period][fareClass] + share * demand[period][fareClass];
    }
  }

  public double[] demandLeft(double daysLeft) {
    double[] byClass = new double[fares.length];
    demandLeft(horizon.periodAt(daysLeft), daysLeft, byClass);
    return byClass;
  }

  /** The frontier of each whole period's demand. */
  public List<Frontier> frontiers() {
    return frontiers;
  }

  /** The frontier of all the demand still to come, taken as one. */
  public Frontier pooledFrontier(double daysLeft) {
    return Frontier.of(fares, margins, demandLeft(daysLeft));
  }

  /** Whether the same share of its customers would pay each fare in all the periods left. */
  public boolean hasSteadyWillingness(double daysLeft) {
    double[] pooled = demandLeft(daysLeft);
    int cheapest = fares.length - 1;
    for (int period = horizon.periodAt(daysLeft); period < demand.length; period++) {
      double[] own = demand[period];
      double slack = SAME_SHARE * own[cheapest] * pooled[cheapest];
      if (IntStream.range(0, cheapest)
          .anyMatch(
              at -> Math.abs(own[at] * pooled[cheapest] - pooled[at] * own[cheapest]) > slack)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The fare that earns most from this demand once each seat is charged at its cost (Barz et al.,
   * equation 4), or {@link Pricing#CLOSED} if none covers it. A tie goes to the cheaper fare.
   */
  public double bestFare(double[] demandByClass, double seatCost) {
    double best = Pricing.CLOSED;
    double bestMargin = 0;
    for (int at = 0; at < fares.length; at++) {
      double margin = demandByClass[at] * (margins[at] - seatCost);
      if (margins[at] * (1 + TIE) >= seatCost
          && margin + 2 * TIE * demandByClass[at] * fares[at] >= bestMargin) {
        best = fares[at];
        bestMargin = Math.max(bestMargin, margin);
      }
    }
    return best;
  }
}
