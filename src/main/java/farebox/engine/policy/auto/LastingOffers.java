package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.sales.DemandClock;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.OfferSet;
import farebox.engine.solver.dp.BestOfferControl;
import java.util.Arrays;

/**
 * For prices that may never fall: offers no fare above the one that is best later on, since a price
 * that suits today's customers would otherwise turn tomorrow's away.
 */
public final class LastingOffers implements BestOfferControl.Rule {

  /** By period: the one in which half of the customers from its start on are still to come. */
  private final int[] halfway;

  public LastingOffers(CompiledScenario scenario) {
    Horizon horizon = scenario.horizon();
    var clock = new DemandClock(scenario);
    halfway = new int[horizon.periodCount()];
    Arrays.setAll(
        halfway,
        period -> {
          double customers = clock.customersLeft(period, horizon.start(period));
          return horizon.periodAt(clock.daysLeftWith(customers / 2), period);
        });
  }

  @Override
  public void choose(FareMarket market, int period, double[] routeCosts, OfferSet offer) {
    market.offerSets(period).findBest(routeCosts, offer);
    if (halfway[period] != period) {
      var later = new OfferSet(market);
      market.offerSets(halfway[period]).findBest(routeCosts, later);
      int[] levels = offer.levels();
      for (int member = 0; member < levels.length; member++) {
        levels[member] = Math.min(levels[member], later.levels()[member]);
      }
    }
  }
}
