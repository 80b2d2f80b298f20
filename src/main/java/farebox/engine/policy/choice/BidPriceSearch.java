package farebox.engine.policy.choice;

import farebox.engine.compiled.Supply;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.FareMarkets;
import java.util.Arrays;

/**
 * Algorithm 1 of Meissner and Strauss. Each leg's bid price is moved up, and down, just far enough
 * to change a fare on sale. The move that most improves the margin over the seat values is made,
 * until none does. One instance serves one thread.
 */
final class BidPriceSearch {

  /** The paper's ε, as a share of a typical price. */
  private static final double OPENING_STEP = 1e-7;

  /** Closes a fare despite rounding. Smaller than the step that opens it again. */
  private static final double CLOSING_STEP = 1e-11;

  private final FareMarkets markets;
  private final Supply supply;
  private final OpenFares fares;
  private final double priceScale;
  private final boolean jointMoves;
  private final double[] bidPrices;
  private final int[][] alone;

  /** By leg: its better move and what that gains, which stand until a nearby bid price moves. */
  private final double[] shifts;

  private final double[] gains;
  private final boolean[] stale;

  BidPriceSearch(FareMarkets markets, double priceScale, boolean jointMoves) {
    this.markets = markets;
    this.priceScale = priceScale;
    this.jointMoves = jointMoves;
    supply = markets.scenario().supply();
    fares = new OpenFares(markets);
    bidPrices = new double[supply.resourceCount()];
    shifts = new double[bidPrices.length];
    gains = new double[bidPrices.length];
    stale = new boolean[bidPrices.length];
    alone = new int[bidPrices.length][];
    Arrays.setAll(alone, leg -> new int[] {leg});
  }

  double bidPrice(int leg) {
    return bidPrices[leg];
  }

  double price(int product) {
    return fares.price(product);
  }

  /**
   * Finds the bid prices for one moment.
   *
   * @param seatValues {@link FareMarket#SOLD_OUT} for a full leg, which no move opens again
   */
  void improve(int period, double[] seatValues) {
    System.arraycopy(seatValues, 0, bidPrices, 0, bidPrices.length);
    fares.reset(period, seatValues);
    Arrays.fill(stale, true);
    boolean moved = true;
    while (moved) {
      double leastGain = fares.margin() * CLOSING_STEP;
      moved = moveOneLeg(leastGain) || (jointMoves && moveJointly(leastGain));
    }
  }

  private boolean moveOneLeg(double leastGain) {
    int best = 0;
    for (int leg = 0; leg < bidPrices.length; leg++) {
      if (stale[leg]) {
        weighMoves(leg);
      }
      best = gains[leg] > gains[best] ? leg : best;
    }
    if (gains[best] <= leastGain) {
      return false;
    }
    move(alone[best], shifts[best]);
    return true;
  }

  private void weighMoves(int leg) {
    double up = Double.POSITIVE_INFINITY;
    double down = Double.POSITIVE_INFINITY;
    for (int product : supply.productsOn(leg)) {
      double headroom = fares.headroom(product);
      double excess = fares.excess(product);
      up = headroom < up ? headroom : up;
      down = excess < down ? excess : down;
    }
    stale[leg] = false;
    gains[leg] = 0;
    weigh(leg, up + CLOSING_STEP * priceScale);
    weigh(leg, -down - OPENING_STEP * priceScale);
  }

  private void weigh(int leg, double shift) {
    double gain = Math.abs(shift) < FareMarket.SOLD_OUT / 2 ? fares.gainOf(alone[leg], shift) : 0;
    if (gain > gains[leg]) {
      gains[leg] = gain;
      shifts[leg] = shift;
    }
  }

  /** The remedy of the paper's Example 1: project the bid prices onto a through product's fare. */
  private boolean moveJointly(double leastGain) {
    int best = -1;
    double most = leastGain;
    for (int product = 0; product < supply.productCount(); product++) {
      int[] legs = supply.resourcesOf(product);
      if (legs.length > 1 && Double.isFinite(fares.headroom(product))) {
        double gain = fares.gainOf(legs, jointShift(product));
        if (gain > most) {
          most = gain;
          best = product;
        }
      }
    }
    if (best >= 0) {
      move(supply.resourcesOf(best), jointShift(best));
    }
    return best >= 0;
  }

  private double jointShift(int product) {
    return fares.headroom(product) / supply.resourcesOf(product).length + CLOSING_STEP * priceScale;
  }

  private void move(int[] legs, double shift) {
    fares.shift(legs, shift);
    for (int leg : legs) {
      bidPrices[leg] += shift;
      for (int product : supply.productsOn(leg)) {
        for (int nearby : markets.of(product).resources()) {
          stale[nearby] = true;
        }
      }
    }
  }
}
