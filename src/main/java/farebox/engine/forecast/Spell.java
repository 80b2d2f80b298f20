package farebox.engine.forecast;

import farebox.engine.sales.Control;

/**
 * All the time, over all departures, that a market stood at one set of prices within one period.
 */
final class Spell {
  final int period;

  /** By option of the market; {@link Control#CLOSED} where it was off sale. */
  final double[] prices;

  final double[] sold;

  /** Weighted by the level of the whole market, and by that of each option's own departure. */
  double days;

  final double[] optionDays;

  Spell(int period, double[] prices) {
    this.period = period;
    this.prices = prices;
    this.sold = new double[prices.length];
    this.optionDays = new double[prices.length];
  }

  /** The utility by which an option was more in demand than the rest of its market. */
  double advantage(int option) {
    return optionDays[option] > 0 ? Math.log(optionDays[option] / days) : 0;
  }

  boolean offers(int option) {
    return prices[option] != Control.CLOSED;
  }
}
