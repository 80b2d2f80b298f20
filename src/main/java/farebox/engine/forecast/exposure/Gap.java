package farebox.engine.forecast.exposure;

/** Something that a history leaves open, and what the forecast does about it. */
public enum Gap {
  NO_RESPONSE(
      "Sales did not fall as prices rose, which happens when prices are set by knowledge of demand that the history does not hold. The forecast uses an assumed response to price instead.",
      "List the busy days as events, state an elasticity, or try prices at random."),
  NO_PRICES(
      "The history has no prices, so the response to price is assumed.",
      "Add a column Price or Amount."),
  NO_BOOKING_TIMES(
      "The history does not say when seats were booked, so there is no booking curve, and the response to price is assumed.",
      "Add a column Booked at."),
  FARES_PREDICTED(
      "Its fares follow no one rule of load and days to go, and no log says what was on sale between its sales. Those fares were predicted, which makes the response to price less sure.",
      "Add a log of offers, with every change of price."),
  NEVER_ON_SALE(
      "It was never on sale, so its demand is unknown and the forecast has none for it.",
      "Put it on sale on some departures."),
  NEVER_SOLD(
      "It was on sale but never sold, so the forecast has no demand for it.",
      "Add more departures, or try a lower price."),
  PRICE_NEVER_CHANGED(
      "Its price never changed, so its response to price is that of the other products, or else assumed.",
      "Try other prices on some departures, or state an elasticity."),
  PRICE_BY_CALENDAR(
      "Prices hardly differed between departures, so the response to price cannot be told from the booking curve, and is mostly assumed.",
      "Try other prices on some departures, or state an elasticity."),
  WEAK_EVIDENCE(
      "Prices varied so little, for the seats sold, that the elasticity is uncertain by more than 0.5.",
      "Add more departures, or vary the prices more."),
  BEST_PRICE_UNTRIED(
      "The price that would earn most lies over 25% outside those ever tried at that time before departure, so its demand is extrapolated.",
      "Move towards it a step at a time, and estimate again."),
  NO_CHOICE_MODEL(
      "Its sales do not show how customers choose by price, so each of its products has a demand of its own.",
      "Vary the prices of its products between departures."),
  PERIOD_UNSEEN(
      "It was never on sale in some periods, so its demand in them is unknown and the forecast has none.",
      "Keep it on sale throughout on some departures."),
  PERIOD_EXTRAPOLATED(
      "It was never on sale in some periods, so its demand in them follows the common booking curve.",
      "Keep it on sale throughout on some departures."),
  SHORT_HISTORY(
      "It covers less than a year, so the seasons ahead are unknown and the forecast follows the recent level.",
      "Add last year's sales, or list the busy dates as events with a factor."),
  ENDS_EARLY(
      "Its last sale is well before the time of the forecast, so whatever has sold since is missing.",
      "Export the sales again, or forecast as of the export's time."),
  BEFORE_HORIZON(
      "They were made before the first period starts, and were left out.",
      "Start the periods earlier."),
  NOT_ON_SALE(
      "By the offers, their product was not on sale then, or was free, so they were left out.",
      "Check that the offers are complete."),
  OTHER_PRICE(
      "They paid another price than the one on offer, and were counted at the one on offer.",
      "Nothing needs doing if these are discounts or parties."),
  RETURNS(
      "They are returns, and were left out: the forecast is of bookings before cancellations.",
      "Give a run a share of cancellations.");

  final String cause;
  final String remedy;

  Gap(String cause, String remedy) {
    this.cause = cause;
    this.remedy = remedy;
  }
}
