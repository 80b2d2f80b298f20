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
  double days;

  Spell(int period, double[] prices) {
    this.period = period;
    this.prices = prices;
    this.sold = new double[prices.length];
  }

  boolean offers(int option) {
    return prices[option] != Control.CLOSED;
  }
}
