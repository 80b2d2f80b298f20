package farebox.engine.policy.choice;

import farebox.engine.sales.Control;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.FareMarkets;
import java.util.function.IntToDoubleFunction;

/** Sells at the cheapest fare that is strictly above the sum of the legs' bid prices (rule 3). */
record BidPriceControl(FareMarkets markets, IntToDoubleFunction bidPrice) implements Control {

  @Override
  public double price(int product) {
    FareMarket market = markets.of(product);
    int member = markets.memberOf(product);
    double sum = 0;
    for (int resource : market.route(market.routeOf(member))) {
      sum += bidPrice.applyAsDouble(resource);
    }
    return market.price(member, market.levelAbove(member, sum));
  }
}
