package farebox.engine.policy.choice;

import farebox.engine.compiled.Horizon;
import farebox.engine.method.Problem;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.assortment.ChoiceProgram.TimeShare;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.assortment.OfferSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * When each market makes which of its planned offers. The program leaves their order open. Here the
 * most guarded comes first in each period, so that a leg that fills early turns away cheap sales.
 */
final class OfferSchedule {

  /** An offer, and the share of the period that has passed when it ends. */
  private record Turn(int[] levels, double until) {}

  private final FareMarkets markets;
  private final Horizon horizon;
  private final double start;

  /** By market and period. */
  private final Turn[][][] turns;

  OfferSchedule(Problem problem, FareMarkets markets, List<List<TimeShare>> timeShares) {
    this.markets = markets;
    horizon = problem.scenario().horizon();
    start = problem.sales().daysLeft();
    turns = new Turn[markets.count()][horizon.periodCount()][];
    for (int index = 0; index < turns.length; index++) {
      FareMarket market = markets.get(index);
      Arrays.setAll(turns[index], period -> turns(market, period, timeShares.get(market.index())));
    }
  }

  private static Turn[] turns(FareMarket market, int period, List<TimeShare> timeShares) {
    record Planned(OfferSet offer, double share, double seats) {}

    List<Planned> planned =
        timeShares.stream()
            .map(
                timeShare -> {
                  var offer = new OfferSet(market);
                  market.offerSets(period).findBest(timeShare.routeCosts(), offer);
                  return new Planned(offer, timeShare.share(), offer.totalSeats());
                })
            .sorted(Comparator.comparingDouble(Planned::seats))
            .toList();
    Turn[] turns = new Turn[planned.size()];
    double until = 0;
    for (int at = 0; at < turns.length; at++) {
      until += planned.get(at).share();
      turns[at] = new Turn(planned.get(at).offer().levels(), until);
    }
    return turns;
  }

  double price(int product, SalesState sales) {
    int period = sales.period();
    double from = Math.min(start, horizon.start(period));
    double days = from - horizon.end(period);
    double passed = days > 0 ? (from - sales.daysLeft()) / days : 0;
    FareMarket market = markets.of(product);
    int member = markets.memberOf(product);
    for (Turn turn : turns[market.index()][period]) {
      if (passed <= turn.until()) {
        return market.price(member, turn.levels()[member]);
      }
    }
    return Control.CLOSED;
  }
}
