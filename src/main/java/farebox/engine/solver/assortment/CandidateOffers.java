package farebox.engine.solver.assortment;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The few offers that can be the best at some route costs. A grid cuts the costs into cells. An
 * offer is left out of a cell if the one that is best at the cell's centre beats it all over the
 * cell, so no search misses anything. A cell is worked out when it is first met. Threads share it.
 */
final class CandidateOffers {

  /** So few offers are quicker to compare than to look up. */
  private static final int FEW_OFFERS = 12;

  private static final int CELLS_PER_OFFER = 32;
  private static final int MAX_CELLS_PER_ROUTE = 24;

  /** As a share of the highest revenue: an offer that loses by less might win by rounding. */
  private static final double ROUNDING = 1e-9;

  private final double[] revenues;
  private final double[] seats;
  private final int routes;
  private final int cellsPerRoute;

  /** By route. Its last cell starts at its highest fare, and has no end. */
  private final double[] cellsPerCost;

  private final AtomicReferenceArray<int[]> cells;

  /** The arrays are those of {@link EnumeratedOfferSets}. */
  CandidateOffers(FareMarket market, double[] revenues, double[] seats) {
    this.revenues = revenues;
    this.seats = seats;
    routes = market.routeCount();
    double affordable = Math.pow(CELLS_PER_OFFER * (double) revenues.length, 1.0 / routes);
    cellsPerRoute =
        revenues.length <= FEW_OFFERS ? 1 : (int) Math.min(MAX_CELLS_PER_ROUTE, affordable);
    cells = new AtomicReferenceArray<>((int) Math.pow(cellsPerRoute, routes));
    cellsPerCost = new double[routes];
    for (int member = 0; member < market.size(); member++) {
      double highest = market.price(member, market.closedLevel(member) - 1);
      int route = market.routeOf(member);
      cellsPerCost[route] = Math.max(cellsPerCost[route], highest);
    }
    Arrays.setAll(
        cellsPerCost,
        route -> cellsPerCost[route] > 0 ? (cellsPerRoute - 1) / cellsPerCost[route] : 0);
  }

  /** The offers to compare at these costs, in their own order. */
  int[] at(double[] routeCosts) {
    int cell = 0;
    for (int route = 0; route < routes; route++) {
      cell = cell * cellsPerRoute + place(route, routeCosts[route]);
    }
    int[] known = cells.get(cell);
    if (known == null) {
      known = find(routeCosts);
      cells.set(cell, known);
    }
    return known;
  }

  private int place(int route, double cost) {
    return Math.max(0, Math.min(cellsPerRoute - 1, (int) (cost * cellsPerCost[route])));
  }

  private int[] find(double[] routeCosts) {
    double[] least = new double[routes];
    double[] most = new double[routes];
    double[] centre = new double[routes];
    for (int route = 0; route < routes; route++) {
      int place = place(route, routeCosts[route]);
      boolean endless = place == cellsPerRoute - 1 || cellsPerCost[route] == 0;
      least[route] = place == 0 ? 0 : place / cellsPerCost[route];
      most[route] = endless ? FareMarket.SOLD_OUT : (place + 1) / cellsPerCost[route];
      centre[route] = (least[route] + most[route]) / 2;
    }
    int favourite = 0;
    for (int offer = 1; offer < revenues.length; offer++) {
      favourite = margin(offer, centre) > margin(favourite, centre) ? offer : favourite;
    }
    int[] kept = new int[revenues.length];
    int count = 0;
    for (int offer = 0; offer < revenues.length; offer++) {
      if (greatestLead(offer, favourite, least, most) >= -ROUNDING * revenues[0]) {
        kept[count++] = offer;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** The most by which one offer's margin passes another's, at any costs within these. */
  private double greatestLead(int offer, int other, double[] least, double[] most) {
    double lead = revenues[offer] - revenues[other];
    for (int route = 0; route < routes; route++) {
      double more = seats[offer * routes + route] - seats[other * routes + route];
      lead -= more * (more > 0 ? least[route] : most[route]);
    }
    return lead;
  }

  double margin(int offer, double[] routeCosts) {
    double margin = revenues[offer];
    for (int route = 0; route < routes; route++) {
      margin -= seats[offer * routes + route] * routeCosts[route];
    }
    return margin;
  }
}
