package farebox.engine.policy.dp;

import farebox.engine.policy.offer.Market;
import farebox.engine.policy.offer.Markets;
import farebox.engine.policy.offer.Offer;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes, in each market, the offer with the best margin over the value of the seats that it sells
 * (Meissner and Strauss, equation 2; Barz et al., equation 4).
 */
public final class BestOfferControl implements Control {

  private final Valuation valuation;
  private final Markets markets;
  private final Parties parties;
  private final SalesState sales;
  private final IntUnaryOperator seatsLeft;
  private final @Nullable Quote[] quotes;

  /** A market's offer, and the moment at which it was made. */
  private static final class Quote {
    private final Offer offer;
    private final double[] routeCosts;
    private long version = -1;
    private double daysLeft;

    Quote(Market market) {
      offer = new Offer(market);
      routeCosts = new double[market.routeCount()];
    }
  }

  public BestOfferControl(Valuation valuation, Parties parties, SalesState sales) {
    this.valuation = valuation;
    this.markets = valuation.markets();
    this.parties = parties;
    this.sales = sales;
    this.seatsLeft = sales::seatsLeft;
    this.quotes = new Quote[markets.count()];
  }

  /** A product that nobody wants at the moment is still not sold below its cost. */
  @Override
  public double price(int product) {
    Market market = markets.of(product);
    int member = markets.memberOf(product);
    Quote quote = quote(market);
    int level = quote.offer.levels()[member];
    double cost = quote.routeCosts[market.routeOf(member)];
    double price = market.price(member, level);
    return price >= cost ? price : market.price(member, market.levelAbove(member, cost));
  }

  private Quote quote(Market market) {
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
      market.menu(sales.period()).findBest(quote.routeCosts, quote.offer);
    }
    return quote;
  }

  /** The mean cost of a seat, over the customers whose parties fit. */
  private double seatCost(Market market, int route) {
    int room = Integer.MAX_VALUE;
    for (int resource : market.route(route)) {
      room = Math.min(room, sales.seatsLeft(resource));
    }
    double cost = 0;
    double customers = 0;
    for (int party = 0; party < parties.count() && parties.sizes()[party] <= room; party++) {
      int size = parties.sizes()[party];
      double loss =
          valuation.routeCost(
              market.index(), route, size, sales.period(), sales.daysLeft(), seatsLeft);
      cost += parties.shares()[party] * loss / size;
      customers += parties.shares()[party];
    }
    return room == 0 ? Market.SOLD_OUT : customers == 0 ? 0 : cost / customers;
  }
}
