package farebox.engine.policy.choice;

import farebox.engine.compiled.Supply;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.assortment.OfferSet;
import java.util.Arrays;

/**
 * The fares that some bid prices leave open, and their margin over the seat values (Meissner and
 * Strauss, equation 4). A change is weighed in only the markets where it moves a fare.
 */
final class OpenFares {

  private final FareMarkets markets;
  private final Supply supply;

  /**
   * By product: the sum of its bid prices, and the margins of the fare on sale and the next cheaper
   * one.
   */
  private final double[] sums;

  private final double[] open;
  private final double[] nextCheaper;
  private final double[] prices;

  /** By market. */
  private final OfferSet[] offers;

  private final double[][] routeCosts;
  private final double[] margins;

  /** Scratch space: the sums under a change, and the markets in which it moves a fare. */
  private final double[] trial;

  private final boolean[] isMoved;
  private final int[] moved;
  private int movedCount;
  private int period;
  private double margin;

  OpenFares(FareMarkets markets) {
    this.markets = markets;
    supply = markets.scenario().supply();
    sums = new double[supply.productCount()];
    open = new double[sums.length];
    nextCheaper = new double[sums.length];
    trial = new double[sums.length];
    prices = new double[sums.length];
    offers = markets.stream().map(OfferSet::new).toArray(OfferSet[]::new);
    routeCosts = markets.stream().map(one -> new double[one.routeCount()]).toArray(double[][]::new);
    margins = new double[offers.length];
    isMoved = new boolean[offers.length];
    moved = new int[offers.length];
  }

  /** Takes the seat values as bid prices. */
  void reset(int inPeriod, double[] seatValues) {
    period = inPeriod;
    margin = 0;
    Arrays.fill(margins, 0);
    for (int product = 0; product < sums.length; product++) {
      double sum = 0;
      for (int leg : supply.resourcesOf(product)) {
        sum += seatValues[leg];
      }
      sums[product] = sum;
      trial[product] = sum;
      FareMarket market = markets.of(product);
      routeCosts[market.index()][market.routeOf(markets.memberOf(product))] = sum;
    }
    for (int market = 0; market < offers.length; market++) {
      settle(markets.get(market));
    }
  }

  double margin() {
    return margin;
  }

  double price(int product) {
    return prices[product];
  }

  /** How far a product's bid prices may rise before its fare closes; infinite if it is closed. */
  double headroom(int product) {
    return open[product] - sums[product];
  }

  /** How far they must fall for a cheaper fare to open; infinite if there is none. */
  double excess(int product) {
    return sums[product] - nextCheaper[product];
  }

  /** What the margin would gain if some legs' bid prices all moved alike. */
  double gainOf(int[] legs, double shift) {
    propose(legs, shift);
    double gain = 0;
    for (int at = 0; at < movedCount; at++) {
      gain += trialMargin(markets.get(moved[at])) - margins[moved[at]];
    }
    copyOn(legs, sums, trial);
    return gain;
  }

  void shift(int[] legs, double shift) {
    propose(legs, shift);
    copyOn(legs, trial, sums);
    for (int at = 0; at < movedCount; at++) {
      settle(markets.get(moved[at]));
    }
  }

  private void propose(int[] legs, double shift) {
    while (movedCount > 0) {
      isMoved[moved[--movedCount]] = false;
    }
    for (int leg : legs) {
      for (int product : supply.productsOn(leg)) {
        trial[product] += shift;
        if (trial[product] >= open[product] || trial[product] < nextCheaper[product]) {
          markMoved(markets.of(product).index());
        }
      }
    }
  }

  private void markMoved(int market) {
    if (!isMoved[market]) {
      isMoved[market] = true;
      moved[movedCount++] = market;
    }
  }

  private void copyOn(int[] legs, double[] from, double[] to) {
    for (int leg : legs) {
      for (int product : supply.productsOn(leg)) {
        to[product] = from[product];
      }
    }
  }

  private double trialMargin(FareMarket market) {
    OfferSet offer = offers[market.index()];
    int[] products = market.products();
    for (int member = 0; member < products.length; member++) {
      offer.levels()[member] = market.levelAbove(member, trial[products[member]]);
    }
    market.demand(period).evaluate(offer);
    return offer.margin(routeCosts[market.index()]);
  }

  private void settle(FareMarket market) {
    double found = trialMargin(market);
    margin += found - margins[market.index()];
    margins[market.index()] = found;
    int[] levels = offers[market.index()].levels();
    for (int member = 0; member < levels.length; member++) {
      int product = market.products()[member];
      prices[product] = market.price(member, levels[member]);
      open[product] = market.margin(member, levels[member]);
      nextCheaper[product] =
          levels[member] == 0
              ? Double.NEGATIVE_INFINITY
              : market.margin(member, levels[member] - 1);
    }
  }
}
