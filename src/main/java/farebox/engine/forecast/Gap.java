package farebox.engine.forecast;

/** Something that a history leaves open, and what the forecast does instead of guessing. */
enum Gap {
  NEVER_ON_SALE(
      "It was never on sale, so its demand is unknown and the forecast has none for it.",
      "Put it on sale on some departures."),
  NEVER_SOLD(
      "It was on sale but never sold, so the forecast has no demand for it.",
      "Add more departures, or try a lower price."),
  PRICE_NEVER_CHANGED(
      "Its price never changed, so the response to price is unknown. The forecast has the demand seen at that price, and none above it.",
      "Try other prices on some departures."),
  PRICE_BY_CALENDAR(
      "Its price hardly differed between departures, so the response to price cannot be told from the booking curve. The forecast has the demand seen at each period's usual price, and none above it.",
      "Try other prices on some departures."),
  NO_RESPONSE(
      "Its sales did not fall as its price rose, as happens when prices follow demand. The forecast has the demand seen at each period's usual price, and none above it.",
      "Use departures that are alike, or try prices at random."),
  SOMETIMES_NO_RESPONSE(
      "In some periods its sales did not fall as its price rose, so there the forecast has no response to price.",
      "Treat the highest fares with care."),
  WEAK_EVIDENCE(
      "Its price varied so little, for its sales, that its elasticity is uncertain by more than 0.5.",
      "Add more departures, or vary the price more."),
  FARES_UNTRIED(
      "Its lowest or highest fare was never on sale, so the demand there is extrapolated.",
      "Try that fare on some departures."),
  PERIOD_UNSEEN(
      "It was never on sale in some periods, so its demand in them is unknown and the forecast has none.",
      "Keep it on sale throughout on some departures."),
  PERIOD_EXTRAPOLATED(
      "It was never on sale in some periods, so its demand in them follows the common booking curve.",
      "Keep it on sale throughout on some departures."),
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
