package farebox.server.scenario.guide;

import farebox.engine.demand.Logit;

/**
 * A journey's demand in one period, as a logit curve through what an analyst knows.
 *
 * <p>Passengers and an elasticity at one price leave a logit curve one degree of freedom. We take
 * today's price to be the one at which half of those who look buy. That is the curve's point of
 * inflection, so it is as nearly straight around today's price as it can be. A logit's elasticity
 * is sensitivity × price × (1 − share who buy), which gives the sensitivity.
 *
 * @param elasticity the percent of passengers lost to a price 1 % higher; above zero
 */
record JourneyDemand(double price, double passengers, double elasticity) {

  double arrivals() {
    return 2 * passengers;
  }

  double sensitivity() {
    return 2 * elasticity / price;
  }

  /** The utility of not buying, where the options' weights add up to 1 at a price of zero. */
  double noPurchase() {
    return -2 * elasticity;
  }

  double passengersAt(double other) {
    return arrivals() * Logit.share(-noPurchase() - sensitivity() * other);
  }
}
