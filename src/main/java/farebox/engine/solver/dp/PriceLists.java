package farebox.engine.solver.dp;

import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.OfferSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers the ways to give each product of a block a level. List 0 has all the lowest fares. */
final class PriceLists {

  /** What each list takes and sells, by route, over one whole period. */
  record Sales(double[] revenue, double[][] seats) {}

  /** A product's place: in its market, and among the digits of a list's number. */
  private record Digit(FareMarket market, int member, int route, int stride) {

    int closed() {
      return market.closedLevel(member);
    }

    int levelIn(int list) {
      return list / stride % (closed() + 1);
    }
  }

  private final Block block;
  private final List<List<Integer>> routes = new ArrayList<>();
  private final Digit[] digits;
  private final int count;

  /** For a block that holds all the resources of its markets, and has few lists. */
  PriceLists(Block block) {
    this.block = block;
    List<Digit> found = new ArrayList<>();
    int stride = 1;
    for (FareMarket market : block.markets()) {
      for (int member = 0; member < market.size(); member++) {
        List<Integer> route = block.inside(market.route(market.routeOf(member)));
        if (!routes.contains(route)) {
          routes.add(route);
        }
        found.add(new Digit(market, member, routes.indexOf(route), stride));
        stride *= market.closedLevel(member) + 1;
      }
    }
    digits = found.toArray(Digit[]::new);
    count = stride;
  }

  static double countFor(Block block) {
    return block.markets().stream().mapToDouble(FareMarket::offerCount).reduce(1, (a, b) -> a * b);
  }

  int count() {
    return count;
  }

  int[] products() {
    return Arrays.stream(digits).mapToInt(at -> at.market().products()[at.member()]).toArray();
  }

  SeatUse[] seatUses() {
    return routes.stream().map(block::seatUse).toArray(SeatUse[]::new);
  }

  /** The price in a list of one of the {@link #products()}. */
  double price(int list, int place) {
    Digit digit = digits[place];
    return digit.market().price(digit.member(), digit.levelIn(list));
  }

  /** The list that a party sees, to whom all is closed that has no room for it. */
  int seenBy(int party, int list, int seatState, SeatUse[] seatUses) {
    int seen = list;
    for (Digit digit : digits) {
      if (seatUses[digit.route()].room()[seatState] < party) {
        seen += digit.stride() * (digit.closed() - digit.levelIn(list));
      }
    }
    return seen;
  }

  /** Whether no price falls from one list to another. */
  boolean mayFollow(int list, int next) {
    for (Digit digit : digits) {
      if (digit.levelIn(next) < digit.levelIn(list)) {
        return false;
      }
    }
    return true;
  }

  /** Raises each list's value to that of the best list that may follow it. */
  void takeBestToFollow(double[] values) {
    for (Digit digit : digits) {
      int span = digit.stride() * (digit.closed() + 1);
      for (int first = 0; first < count; first += span) {
        for (int list = first + span - digit.stride() - 1; list >= first; list--) {
          values[list] = Math.max(values[list], values[list + digit.stride()]);
        }
      }
    }
  }

  Sales salesIn(int period) {
    var sales = new Sales(new double[count], new double[count][routes.size()]);
    int first = 0;
    for (FareMarket market : block.markets()) {
      var offer = new OfferSet(market);
      int[] routeOf = new int[market.routeCount()];
      for (int member = 0; member < market.size(); member++) {
        routeOf[market.routeOf(member)] = digits[first + member].route();
      }
      for (int list = 0; list < count; list++) {
        for (int member = 0; member < market.size(); member++) {
          offer.levels()[member] = digits[first + member].levelIn(list);
        }
        market.demand(period).evaluate(offer);
        sales.revenue()[list] += offer.revenue();
        for (int route = 0; route < routeOf.length; route++) {
          sales.seats()[list][routeOf[route]] += offer.seats(route);
        }
      }
      first += market.size();
    }
    return sales;
  }
}
