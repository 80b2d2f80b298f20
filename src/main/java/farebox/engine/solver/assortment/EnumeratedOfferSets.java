package farebox.engine.solver.assortment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Every offer of a small market, less those that earn no more than another from no fewer seats. */
public final class EnumeratedOfferSets implements OfferSets {

  private final int members;
  private final int routes;

  /** The offers stand one after another in flat arrays, the highest revenue first. */
  private final int[] levels;

  private final double[] revenues;
  private final double[] seats;
  private final CandidateOffers candidates;
  private final Thresholds thresholds = new Thresholds();

  EnumeratedOfferSets(FareMarket market, MarketDemand demand) {
    members = market.size();
    routes = market.routeCount();
    List<OfferSet> kept = undominated(all(market, demand));
    levels = new int[kept.size() * members];
    revenues = new double[kept.size()];
    seats = new double[kept.size() * routes];
    for (int at = 0; at < kept.size(); at++) {
      System.arraycopy(kept.get(at).levels, 0, levels, at * members, members);
      System.arraycopy(kept.get(at).seats, 0, seats, at * routes, routes);
      revenues[at] = kept.get(at).revenue;
    }
    candidates = new CandidateOffers(market, revenues, seats);
    Envelope.traceSharedCost(market, this, thresholds);
  }

  private static List<OfferSet> all(FareMarket market, MarketDemand demand) {
    List<OfferSet> offers = new ArrayList<>();
    int count = (int) market.offerCount();
    for (int number = 0; number < count; number++) {
      var offer = new OfferSet(market);
      int rest = number;
      for (int member = 0; member < market.size(); member++) {
        offer.levels[member] = rest % (market.closedLevel(member) + 1);
        rest /= market.closedLevel(member) + 1;
      }
      demand.evaluate(offer);
      offers.add(offer);
    }
    return offers;
  }

  /**
   * Of sets that sell alike the cheapest is kept, so that a product is not closed for lack of
   * demand.
   */
  private static List<OfferSet> undominated(List<OfferSet> offers) {
    offers.sort(Comparator.comparingDouble(offer -> -offer.revenue));
    List<OfferSet> kept = new ArrayList<>();
    for (OfferSet offer : offers) {
      int rival = kept.size() - 1;
      while (rival >= 0 && !takesNoMoreSeats(kept.get(rival), offer)) {
        rival--;
      }
      if (rival < 0) {
        kept.add(offer);
      }
    }
    return kept;
  }

  private static boolean takesNoMoreSeats(OfferSet one, OfferSet other) {
    for (int route = 0; route < one.seats.length; route++) {
      if (one.seats[route] > other.seats[route]) {
        return false;
      }
    }
    return true;
  }

  /** The number of offers. The last sells nothing. */
  public int size() {
    return revenues.length;
  }

  public double revenue(int offer) {
    return revenues[offer];
  }

  public double seats(int offer, int route) {
    return seats[offer * routes + route];
  }

  @Override
  public void findBest(double[] routeCosts, OfferSet best) {
    int chosen = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int offer : candidates.at(routeCosts)) {
      double margin = candidates.margin(offer, routeCosts);
      if (margin > most) {
        most = margin;
        chosen = offer;
      }
    }
    System.arraycopy(levels, chosen * members, best.levels, 0, members);
    System.arraycopy(seats, chosen * routes, best.seats, 0, routes);
    best.revenue = revenues[chosen];
  }

  @Override
  public void bestMargins(double[][] routeCosts, int cases, double[] margins) {
    double[] costs = new double[routes];
    for (int at = 0; at < cases; at++) {
      for (int route = 0; route < routes; route++) {
        costs[route] = routeCosts[route][at];
      }
      double most = 0;
      for (int offer : candidates.at(costs)) {
        double margin = candidates.margin(offer, costs);
        most = margin > most ? margin : most;
      }
      margins[at] = most;
    }
  }

  @Override
  public Thresholds thresholds() {
    return thresholds;
  }
}
