package farebox.engine.policy.markup;

import farebox.engine.demand.Frontier;

/** Picks a fare from the demand and the seats that are left. */
@FunctionalInterface
interface MarkupRule {

  /** Demand or revenue must be this many times another to count as more, despite rounding. */
  double MORE = 1 + 1e-9;

  /**
   * The class to offer, 0 being the dearest.
   *
   * @param fares dearest first
   * @param demand by class: the customers still to come who would pay at least its fare
   * @param seatsLeft one or more
   */
  int fareClass(double[] fares, double[] demand, int seatsLeft);

  /**
   * The first fare of the {@link TwoFarePlan}: the dearest efficient one that would sell out, or
   * else the one that earns most.
   */
  static int lookAhead(double[] fares, double[] demand, int seatsLeft) {
    int fareClass = fares.length - 1;
    for (Frontier.Step step : Frontier.of(fares, demand).steps()) {
      fareClass = step.fareClass();
      if (oversells(step.demand(), seatsLeft)) {
        break;
      }
    }
    return fareClass;
  }

  /** Of the fares down to the first that would sell out, the one whose demand would pay most. */
  static int marginalRevenue(double[] fares, double[] demand, int seatsLeft) {
    int best = 0;
    for (int at = 1; at < fares.length && !oversells(demand[at - 1], seatsLeft); at++) {
      if (demand[best] == 0 || fares[at] * demand[at] > fares[best] * demand[best] * MORE) {
        best = at;
      }
    }
    return best;
  }

  /** Demand that just fills the seats counts too, as in the paper's Definition 1. */
  private static boolean oversells(double demand, int seatsLeft) {
    return demand * MORE >= seatsLeft;
  }
}
