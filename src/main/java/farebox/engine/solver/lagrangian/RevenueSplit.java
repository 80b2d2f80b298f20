package farebox.engine.solver.lagrangian;

import farebox.engine.solver.assortment.EnumeratedOfferSets;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.Thresholds;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * How the revenue of each of one market's offers is shared among its legs, in one stage. Every leg
 * then picks the offer that suits it alone. Whatever the shares, the legs together earn at least
 * what the network can, and they earn least when they all pick alike.
 */
final class RevenueSplit {

  /** How much of the last move carries over into the next. */
  private static final double MOMENTUM = 0.6;

  /** One leg's view of the offers. */
  static final class Share {

    private final double[] seats;
    private final double[] revenue;
    private final double[] move;
    private final double[] chance;
    private final int[] bySeats;

    /** The offers that the leg picks at some cost of its seat, from the fewest seats up. */
    private final int[] hull;

    private int hullSize;

    private Share(FareMarket market, EnumeratedOfferSets offers, int leg) {
      seats = new double[offers.size()];
      for (int route = 0; route < market.routeCount(); route++) {
        if (Arrays.binarySearch(market.route(route), leg) >= 0) {
          for (int offer = 0; offer < seats.length; offer++) {
            seats[offer] += offers.seats(offer, route);
          }
        }
      }
      revenue = new double[seats.length];
      move = new double[seats.length];
      chance = new double[seats.length];
      hull = new int[seats.length];
      bySeats =
          IntStream.range(0, seats.length)
              .boxed()
              .sorted(Comparator.comparingDouble(offer -> seats[offer]))
              .mapToInt(Integer::intValue)
              .toArray();
    }

    void addThresholds(Thresholds into) {
      hullSize = 0;
      for (int offer : bySeats) {
        if (hullSize == 0 || revenue[offer] > revenue[hull[hullSize - 1]]) {
          while (hullSize > 0 && outdoesLast(offer)) {
            hullSize--;
          }
          hull[hullSize++] = offer;
        }
      }
      into.addBase(revenue[hull[0]]);
      for (int at = 1; at < hullSize; at++) {
        into.add(threshold(hull[at - 1], hull[at]), seats[hull[at]] - seats[hull[at - 1]]);
      }
    }

    private boolean outdoesLast(int offer) {
      int last = hull[hullSize - 1];
      return seats[offer] == seats[last]
          || (hullSize > 1 && threshold(last, offer) >= threshold(hull[hullSize - 2], last));
    }

    private double threshold(int fewer, int more) {
      return (revenue[more] - revenue[fewer]) / (seats[more] - seats[fewer]);
    }

    /** Notes how often each offer is picked, given how often the seat is cheaper than any cost. */
    void notePicks(DoubleUnaryOperator chanceBelow) {
      Arrays.fill(chance, 0);
      double reached = 1;
      for (int at = 0; at < hullSize; at++) {
        double passed =
            at + 1 < hullSize ? chanceBelow.applyAsDouble(threshold(hull[at], hull[at + 1])) : 0;
        chance[hull[at]] = reached - passed;
        reached = passed;
      }
    }
  }

  private final Share[] shares;

  /** By offer: the unit of a step, which moves the offer's thresholds by about one fare. */
  private final double[] scale;

  /** Starts where the legs would all pick alike if their seats were worth the bid prices. */
  RevenueSplit(FareMarket market, int[] legs, EnumeratedOfferSets offers, double[] bidPrices) {
    shares = new Share[legs.length];
    Arrays.setAll(shares, place -> new Share(market, offers, legs[place]));
    scale = new double[offers.size()];
    for (int offer = 0; offer < scale.length; offer++) {
      double margin = offers.revenue(offer);
      for (int place = 0; place < legs.length; place++) {
        shares[place].revenue[offer] = bidPrices[legs[place]] * shares[place].seats[offer];
        margin -= shares[place].revenue[offer];
      }
      for (Share share : shares) {
        share.revenue[offer] += margin / legs.length;
      }
      scale[offer] = offers.revenue(0) / Math.max(1, scale.length - 1);
    }
  }

  /** The share of the leg at a place among the market's resources. */
  Share share(int place) {
    return shares[place];
  }

  /** A subgradient step: a leg that picks an offer more often than the others gets less for it. */
  void step(double size) {
    for (int offer = 0; offer < scale.length; offer++) {
      double mean = 0;
      for (Share share : shares) {
        mean += share.chance[offer] / shares.length;
      }
      for (Share share : shares) {
        share.move[offer] =
            MOMENTUM * share.move[offer] + size * scale[offer] * (mean - share.chance[offer]);
        share.revenue[offer] += share.move[offer];
      }
    }
  }
}
