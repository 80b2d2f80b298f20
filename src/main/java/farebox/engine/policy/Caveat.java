package farebox.engine.policy;

import farebox.engine.compiled.CompiledScenario;

/** A field of a scenario that a policy plans without, and the sentence in which it says so. */
public enum Caveat {
  MARGINS(
      "It weighs fares as posted, without the discounts, refunds and costs that come off them."),
  CANCELLATIONS(
      "It does not plan for the seats that cancellations will free, and only sells them again once they are back."),
  OVERBOOKING(
      "It treats each selling limit as seats, without weighing the passengers who may be left behind."),
  NO_SHOWS("It chooses coaches as if everyone with a ticket turned up.");

  private final String sentence;

  Caveat(String sentence) {
    this.sentence = sentence;
  }

  boolean mattersIn(CompiledScenario scenario) {
    return switch (this) {
      case MARGINS -> !scenario.demand().earnsPostedPrices();
      case CANCELLATIONS -> scenario.cancelledShare() > 0;
      case OVERBOOKING -> scenario.supply().isOverbooked();
      case NO_SHOWS ->
          !scenario.supply().trains().isEmpty()
              && scenario.source().forecast().noShows().share() > 0;
    };
  }

  String sentence() {
    return sentence;
  }
}
