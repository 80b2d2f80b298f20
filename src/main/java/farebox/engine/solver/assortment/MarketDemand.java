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
  record Choosers(double arrivals, int[] members, double[][] weights) {}

  private final FareMarket market;
  private final Choosers[] choosers;

  /** By member and level, the sales to customers who want that product or nothing. */
  private final double[][] loyalSales;

  MarketDemand(FareMarket market, CompiledDemand demand, int period) {
    this.market = market;
    loyalSales = byMemberAndLevel();
    List<Choosers> found = new ArrayList<>();
    for (int segment : market.segments()) {
      demand
          .segment(segment)
          .visit(
              logit -> found.add(choosers(logit, period)),
              willingness -> addLoyal(willingness, period));
    }
    choosers = found.toArray(Choosers[]::new);
  }

  private double[][] byMemberAndLevel() {
    double[][] table = new double[market.size()][];
    Arrays.setAll(table, member -> new double[market.closedLevel(member) + 1]);
    return table;
  }

  private int memberOf(int product) {
    return Arrays.binarySearch(market.products(), product);
  }

  private Choosers choosers(LogitDemand logit, int period) {
    int[] members = Arrays.stream(logit.products()).map(this::memberOf).toArray();
    double[][] weights = byMemberAndLevel();
    for (int option = 0; option < members.length; option++) {
      int member = members[option];
      for (int level = 0; level < market.closedLevel(member); level++) {
        weights[member][level] += logit.weight(period, option, market.price(member, level));
      }
    }
    return new Choosers(logit.arrivals(period), members, weights);
  }

  private void addLoyal(WillingnessDemand segment, int period) {
    int member = memberOf(segment.product());
    for (int level = 0; level < market.closedLevel(member); level++) {
      loyalSales[member][level] +=
          segment.arrivals(period) * segment.share(period, market.price(member, level));
    }
  }

  Choosers[] choosers() {
    return choosers;
  }

  double loyalSales(int member, int level) {
    return loyalSales[member][level];
  }

  /** Works out the revenue and the seats of an offer from its levels. */
  public void evaluate(OfferSet offer) {
    offer.revenue = 0;
    Arrays.fill(offer.seats, 0);
    for (int member = 0; member < loyalSales.length; member++) {
      sell(offer, member, loyalSales[member][offer.levels[member]]);
    }
    for (Choosers segment : choosers) {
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
