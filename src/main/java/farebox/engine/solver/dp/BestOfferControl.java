package farebox.engine.solver.dp;

import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.assortment.OfferSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes, in each market, the offer with the best margin over the value of the seats that it sells
 * (Meissner and Strauss, equation 2; Barz et al., equation 4).
 */
public final class BestOfferControl implements Control {

  /** Picks the levels of a market's offer, given what its routes cost. */
  @FunctionalInterface
  public interface Rule {

    Rule BEST_NOW =
        (market, period, costs, offer) -> market.offerSets(period).findBest(costs, offer);

    void choose(FareMarket market, int period, double[] routeCosts, OfferSet offer);
  }

  private final SeatCosts valuation;
  private final FareMarkets markets;
  private final Parties parties;
  private final Rule rule;
  private final SalesState sales;
  private final IntUnaryOperator seatsLeft;
  private final @Nullable Quote[] quotes;
  private final boolean holdsFirstPrice;
  private double firstSeatPrice;

  /** A market's offer, and the moment at which it was made. */
  private static final class Quote {
    private final OfferSet offer;
    private final double[] routeCosts;
    private long version = -1;
    private double daysLeft;

    Quote(FareMarket market) {
      offer = new OfferSet(market);
      routeCosts = new double[market.routeCount()];
    }
  }

  public BestOfferControl(SeatCosts valuation, Parties parties, Rule rule, SalesState sales) {
    this.valuation = valuation;
    this.markets = valuation.markets();
    this.parties = parties;
    this.holdsFirstPrice =
        parties.largest() > 1 && !markets.scenario().priceRules().neverDecrease();
    this.rule = rule;
    this.sales = sales;
    this.seatsLeft = sales::seatsLeft;
    this.quotes = new Quote[markets.count()];
  }

  /** A party that has accepted a price for its first seat gets no later one cheaper. */
  @Override
  public double price(int product) {
    double price = offered(product);
    if (!sales.quotingParty()) {
      firstSeatPrice = price;
    }
    return holdsFirstPrice ? Math.max(price, firstSeatPrice) : price;
  }

  /** A product that nobody wants at the moment is still not sold below its cost. */
  private double offered(int product) {
    FareMarket market = markets.of(product);
    int member = markets.memberOf(product);
    Quote quote = quote(market);
    double cost = quote.routeCosts[market.routeOf(member)];
    int level = quote.offer.levels()[member];
    return market.price(
        member, market.margin(member, level) >= cost ? level : market.levelAbove(member, cost));
  }

  private Quote quote(FareMarket market) {
    Quote quote = quotes[market.index()];
    if (quote == null) {
      quote = new Quote(market);
      quotes[market.index()] = quote;
    }
    if (quote.version != sales.version() || quote.daysLeft != sales.daysLeft()) {
      quote.version = sales.version();
      quote.daysLeft = sales.daysLeft();
      for (int route = 0; route < quote.routeCosts.length; route++) {
        quote.routeCosts[route] = seatCost(market, route);
      }
      rule.choose(market, sales.period(), quote.routeCosts, quote.offer);
    }
    return quote;
  }

  /**
   * The mean cost of a seat, over the customers whose parties fit. A party that is quoted seat by
   * seat meets the later seats' costs by itself, so there the smallest party sets the price.
   */
  private double seatCost(FareMarket market, int route) {
    int room = Integer.MAX_VALUE;
    for (int resource : market.route(route)) {
      room = Math.min(room, sales.seatsLeft(resource));
    }
    int sizes = market.hasChoice() ? parties.count() : 1;
    double cost = 0;
    double customers = 0;
    for (int party = 0; party < sizes && parties.sizes()[party] <= room; party++) {
      int size = parties.sizes()[party];
      double loss = valuation.routeCost(market.index(), route, size, sales, seatsLeft);
      cost += parties.shares()[party] * loss / size;
      customers += parties.shares()[party];
    }
    return room == 0 ? FareMarket.SOLD_OUT : customers == 0 ? 0 : cost / customers;
  }
}
