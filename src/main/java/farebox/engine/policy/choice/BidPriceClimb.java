package farebox.engine.policy.choice;

import farebox.engine.index.Supply;
import farebox.engine.policy.offer.Market;
import farebox.engine.policy.offer.Markets;
import java.util.Arrays;

/**
 * Algorithm 1 of Meissner and Strauss. Each leg's bid price is moved up, and down, just far enough
 * to change a fare on sale. The move that most improves the margin over the seat values is made,
 * until none does. One instance serves one thread.
 */
final class BidPriceClimb {

  /** The paper's ε, as a share of a typical price. */
  private static final double OPENING_STEP = 1e-7;

  /** Closes a fare despite rounding. Smaller than the step that opens it again. */
  private static final double CLOSING_STEP = 1e-11;

  private final Supply supply;
  private final OpenFares fares;
  private final double priceScale;
  private final boolean jointMoves;
  private final double[] bidPrices;
  private final int[][] alone;

  /** The best move so far in a round: its legs, how far each goes, and what it gains. */
  private int[] bestLegs = {};

  private double bestShift;
  private double bestGain;

  BidPriceClimb(Markets markets, double priceScale, boolean jointMoves) {
    this.priceScale = priceScale;
    this.jointMoves = jointMoves;
    supply = markets.scenario().supply();
    fares = new OpenFares(markets);
    bidPrices = new double[supply.resourceCount()];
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
   * @param seatValues {@link Market#SOLD_OUT} for a full leg, which no move opens again
   */
  void improve(int period, double[] seatValues) {
    System.arraycopy(seatValues, 0, bidPrices, 0, bidPrices.length);
    fares.reset(period, seatValues);
    while (findMove()) {
      for (int leg : bestLegs) {
        bidPrices[leg] += bestShift;
      }
      fares.shift(bestLegs, bestShift);
    }
  }

  private boolean findMove() {
    double leastGain = fares.margin() * CLOSING_STEP;
    bestGain = leastGain;
    for (int leg = 0; leg < bidPrices.length; leg++) {
      tryLeg(leg);
    }
    if (jointMoves && bestGain == leastGain) {
      tryJointMoves();
    }
    return bestGain > leastGain;
  }

  private void tryLeg(int leg) {
    double up = Double.POSITIVE_INFINITY;
    double down = Double.POSITIVE_INFINITY;
    for (int product : supply.productsOn(leg)) {
      double headroom = fares.headroom(product);
      double excess = fares.excess(product);
      up = headroom < up ? headroom : up;
      down = excess < down ? excess : down;
    }
    if (up < Market.SOLD_OUT / 2) {
      tryMove(alone[leg], up + CLOSING_STEP * priceScale);
    }
    if (down < Market.SOLD_OUT / 2) {
      tryMove(alone[leg], -down - OPENING_STEP * priceScale);
    }
  }

  /** The remedy of the paper's Example 1: project the bid prices onto a through product's fare. */
  private void tryJointMoves() {
    for (int product = 0; product < supply.productCount(); product++) {
      int[] legs = supply.resourcesOf(product);
      double headroom = fares.headroom(product);
      if (legs.length > 1 && Double.isFinite(headroom)) {
        tryMove(legs, headroom / legs.length + CLOSING_STEP * priceScale);
      }
    }
  }

  private void tryMove(int[] legs, double shift) {
    double gain = fares.gainOf(legs, shift);
    if (gain > bestGain) {
      bestGain = gain;
      bestLegs = legs;
      bestShift = shift;
    }
  }
}
