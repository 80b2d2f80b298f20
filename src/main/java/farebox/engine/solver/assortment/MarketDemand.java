package farebox.engine.solver.assortment;

import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.LogitDemand;
import farebox.engine.demand.WillingnessDemand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a market's customers of one period would buy at any levels, for both kinds of demand. */
public final class MarketDemand {

  /**
   * A logit segment.
   *
   * @param members the members that it considers
   * @param weights by member and level, where leaving weighs 1; all 0 for a member that it ignores
   * @param margins by member and level: what the operator keeps of the fare
   */
  record LogitSegment(double arrivals, int[] members, double[][] weights, double[][] margins) {}

  private final FareMarket market;
  private final LogitSegment[] logitSegments;

  /** By member and level, the sales to customers who want that product or nothing. */
  private final double[][] independentSales;

  /** What discounts, refunds and costs take off the mean fare of those sales. */
  private final double[][] independentDeductions;

  MarketDemand(FareMarket market, CompiledDemand demand, int period) {
    this.market = market;
    independentSales = byMemberAndLevel();
    independentDeductions = byMemberAndLevel();
    List<LogitSegment> found = new ArrayList<>();
    for (int segment : market.segments()) {
      demand
          .segment(segment)
          .visit(
              logit -> found.add(logitSegments(logit, period)),
              willingness -> addIndependent(willingness, period));
    }
    logitSegments = found.toArray(LogitSegment[]::new);
  }

  private double[][] byMemberAndLevel() {
    double[][] table = new double[market.size()][];
    Arrays.setAll(table, member -> new double[market.closedLevel(member) + 1]);
    return table;
  }

  private int memberOf(int product) {
    return Arrays.binarySearch(market.products(), product);
  }

  private LogitSegment logitSegments(LogitDemand logit, int period) {
    int[] members = Arrays.stream(logit.products()).map(this::memberOf).toArray();
    double[][] weights = byMemberAndLevel();
    double[][] margins = byMemberAndLevel();
    for (int option = 0; option < members.length; option++) {
      int member = members[option];
      for (int level = 0; level < market.closedLevel(member); level++) {
        weights[member][level] += logit.weight(period, option, market.price(member, level));
        margins[member][level] = logit.margin(option).at(market.price(member, level));
      }
    }
    return new LogitSegment(logit.arrivals(period), members, weights, margins);
  }

  private void addIndependent(WillingnessDemand segment, int period) {
    int member = memberOf(segment.product());
    for (int level = 0; level < market.closedLevel(member); level++) {
      double fare = market.price(member, level);
      double sales = segment.arrivals(period) * segment.share(period, fare);
      if (sales > 0) {
        independentSales[member][level] += sales;
        double gap = fare - segment.margin(0).at(fare) - independentDeductions[member][level];
        independentDeductions[member][level] += gap * sales / independentSales[member][level];
      }
    }
  }

  LogitSegment[] logitSegments() {
    return logitSegments;
  }

  double independentSales(int member, int level) {
    return independentSales[member][level];
  }

  /** What the operator keeps of one of those sales, on average. */
  double independentMargin(int member, int level) {
    return market.price(member, level) - independentDeductions[member][level];
  }

  /** Works out the revenue and the seats of an offer from its levels. */
  public void evaluate(OfferSet offer) {
    offer.revenue = 0;
    Arrays.fill(offer.seats, 0);
    for (int member = 0; member < independentSales.length; member++) {
      int level = offer.levels[member];
      sell(offer, member, independentSales[member][level], independentMargin(member, level));
    }
    for (LogitSegment segment : logitSegments) {
      double total = 1;
      for (int member : segment.members()) {
        total += segment.weights()[member][offer.levels[member]];
      }
      double perWeight = segment.arrivals() / total;
      for (int member : segment.members()) {
        int level = offer.levels[member];
        sell(
            offer,
            member,
            perWeight * segment.weights()[member][level],
            segment.margins()[member][level]);
      }
    }
  }

  private void sell(OfferSet offer, int member, double seats, double margin) {
    if (seats > 0) {
      offer.seats[market.routeOf(member)] += seats;
      offer.revenue += seats * margin;
    }
  }
}
