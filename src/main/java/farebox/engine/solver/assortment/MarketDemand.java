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
   */
  record LogitSegment(double arrivals, int[] members, double[][] weights) {}

  private final FareMarket market;
  private final LogitSegment[] logitSegments;

  /** By member and level, the sales to customers who want that product or nothing. */
  private final double[][] independentSales;

  MarketDemand(FareMarket market, CompiledDemand demand, int period) {
    this.market = market;
    independentSales = byMemberAndLevel();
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
    for (int option = 0; option < members.length; option++) {
      int member = members[option];
      for (int level = 0; level < market.closedLevel(member); level++) {
        weights[member][level] += logit.weight(period, option, market.price(member, level));
      }
    }
    return new LogitSegment(logit.arrivals(period), members, weights);
  }

  private void addIndependent(WillingnessDemand segment, int period) {
    int member = memberOf(segment.product());
    for (int level = 0; level < market.closedLevel(member); level++) {
      independentSales[member][level] +=
          segment.arrivals(period) * segment.share(period, market.price(member, level));
    }
  }

  LogitSegment[] logitSegments() {
    return logitSegments;
  }

  double independentSales(int member, int level) {
    return independentSales[member][level];
  }

  /** Works out the revenue and the seats of an offer from its levels. */
  public void evaluate(OfferSet offer) {
    offer.revenue = 0;
    Arrays.fill(offer.seats, 0);
    for (int member = 0; member < independentSales.length; member++) {
      sell(offer, member, independentSales[member][offer.levels[member]]);
    }
    for (LogitSegment segment : logitSegments) {
      double total = 1;
      for (int member : segment.members()) {
        total += segment.weights()[member][offer.levels[member]];
      }
      double perWeight = segment.arrivals() / total;
      for (int member : segment.members()) {
        sell(offer, member, perWeight * segment.weights()[member][offer.levels[member]]);
      }
    }
  }

  private void sell(OfferSet offer, int member, double seats) {
    if (seats > 0) {
      offer.seats[market.routeOf(member)] += seats;
      offer.revenue += seats * market.price(member, offer.levels[member]);
    }
  }
}
