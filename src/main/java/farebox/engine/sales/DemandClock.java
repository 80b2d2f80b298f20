package farebox.engine.sales;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;

/**
 * Tells time by the customers still expected, so that busy hours count for more than quiet weeks.
 */
public final class DemandClock {

  private final Horizon horizon;

  /** By period, and then 0 for departure: the customers expected from its start on. */
  private final double[] fromStartOf;

  public DemandClock(CompiledScenario scenario) {
    horizon = scenario.horizon();
    fromStartOf = new double[horizon.periodCount() + 1];
    for (int period = horizon.periodCount() - 1; period >= 0; period--) {
      fromStartOf[period] = fromStartOf[period + 1] + scenario.demand().arrivals(period);
    }
  }

  public double customersLeft(int period, double daysLeft) {
    double later = fromStartOf[period + 1];
    return later + horizon.shareLeft(period, daysLeft) * (fromStartOf[period] - later);
  }

  /** The days left when only a share of the customers expected now are still to come. */
  public double daysLeftWith(double share, SalesState now) {
    double customers = share * customersLeft(now.period(), now.daysLeft());
    return share < 1 ? Math.min(now.daysLeft(), daysLeftWith(customers)) : now.daysLeft();
  }

  /** The latest time, in days left, at which so many customers are still expected. */
  public double daysLeftWith(double customers) {
    int period = horizon.periodCount() - 1;
    while (period > 0 && fromStartOf[period] < customers) {
      period--;
    }
    double own = fromStartOf[period] - fromStartOf[period + 1];
    double share = own > 0 ? Math.min(1, (customers - fromStartOf[period + 1]) / own) : 0;
    return horizon.end(period) + share * horizon.days(period);
  }

  /** The customers expected from the opening of sales up to a time. */
  public double customersSoFar(double daysLeft) {
    return fromStartOf[0] - customersLeft(horizon.periodAt(daysLeft), daysLeft);
  }
}
