package farebox.engine.policy.markup;

import farebox.engine.compiled.Horizon;
import farebox.engine.compiled.Ladder;
import farebox.engine.demand.Frontier;
import farebox.engine.text.NumberText;
import java.util.List;

/**
 * The fluid plan of Korkmaz et al. (Theorems 1 to 4). If demand came exactly as expected, two
 * neighbours on the efficient frontier would do: one that would sell out, and then one that would
 * not, with the markup timed so that the last seat goes at departure.
 *
 * @param dearer the fare after the markup; infinite if the first is the dearest, and sells out
 * @param markupDaysLeft 0 if the first fare holds until departure
 * @param bidPrice what one more seat would add
 */
record TwoFarePlan(
    double cheaper, double dearer, double markupDaysLeft, double revenue, double bidPrice) {

  static TwoFarePlan of(Horizon horizon, Ladder ladder, double daysLeft, int seatsLeft) {
    List<Frontier.Step> steps = Frontier.of(ladder.fares(), ladder.demandLeft(daysLeft)).steps();
    int over = 0;
    while (over < steps.size() && steps.get(over).demand() <= seatsLeft * MarkupRule.MORE) {
      over++;
    }
    if (over < steps.size()) {
      return markedUp(horizon, ladder, seatsLeft, steps.subList(0, over + 1));
    }
    double fare =
        over == 0 ? ladder.fares()[ladder.fares().length - 1] : steps.get(over - 1).fare();
    return new TwoFarePlan(fare, fare, 0, over == 0 ? 0 : steps.get(over - 1).revenue(), 0);
  }

  /** Walks back from departure until the dearer fare has turned away all who would find no seat. */
  private static TwoFarePlan markedUp(
      Horizon horizon, Ladder ladder, int seatsLeft, List<Frontier.Step> steps) {
    Frontier.Step cheap = steps.get(steps.size() - 1);
    int dearClass = steps.size() == 1 ? -1 : steps.get(steps.size() - 2).fareClass();
    double excess = cheap.demand() - seatsLeft;
    double soldDear = 0;
    double markup = 0;
    for (int period = horizon.periodCount() - 1; period >= 0 && excess > 0; period--) {
      double[] demand = ladder.demandIn(period);
      double stay = dearClass < 0 ? 0 : demand[dearClass];
      double turnedAway = demand[cheap.fareClass()] - stay;
      double share = turnedAway > excess ? excess / turnedAway : 1;
      excess -= turnedAway;
      soldDear += share * stay;
      markup = horizon.end(period) + share * horizon.days(period);
    }
    double dearer = dearClass < 0 ? Double.POSITIVE_INFINITY : ladder.fares()[dearClass];
    double revenue =
        cheap.fare() * seatsLeft + (dearClass < 0 ? 0 : soldDear * (dearer - cheap.fare()));
    return new TwoFarePlan(cheap.fare(), dearer, markup, revenue, cheap.marginalFare());
  }

  /** The plan in a sentence, in which days of sales are counted from when they opened. */
  String describe(String product, Horizon horizon) {
    String opening =
        "If demand comes as expected, " + product + " sells at " + NumberText.plain(cheaper);
    if (markupDaysLeft == 0) {
      return opening + " until departure, with no markup.";
    }
    String day =
        "day %s of sales, %s days before departure."
            .formatted(
                NumberText.tenths(horizon.length() - markupDaysLeft),
                NumberText.tenths(markupDaysLeft));
    return Double.isFinite(dearer)
        ? opening + " and is marked up to " + NumberText.plain(dearer) + " on " + day
        : opening + " and is sold out on " + day;
  }
}
