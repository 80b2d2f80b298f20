package farebox.engine.solver.network;

import farebox.engine.pricing.PriceOrder;
import farebox.engine.solver.network.sales.RemainingHorizon;
import java.util.List;

/** The price rules of all the periods that are left, each charging a toll where it binds. */
final class RulePenalties {

  /** How much stiffer a rule is than the more pliable of its two prices. */
  private static final double STIFFNESS = 3;

  private final int[] cheaper;
  private final int[] dearer;
  private final double[] gap;
  private final Penalties penalties;
  private int count;

  RulePenalties(PricingNetwork network, RemainingHorizon outlook) {
    List<PriceOrder.Pair> pairs = network.limits().order().pairs();
    int periods = outlook.periodCount() - outlook.firstPeriod();
    int rising = network.scenario().priceRules().neverDecrease() ? outlook.productCount() : 0;
    cheaper = new int[periods * (pairs.size() + rising) - rising];
    dearer = new int[cheaper.length];
    gap = new double[cheaper.length];
    penalties = new Penalties(cheaper.length);
    for (int period = outlook.firstPeriod(); period < outlook.periodCount(); period++) {
      int offset = outlook.offset(period);
      for (int product = 0; product < rising && offset > 0; product++) {
        add(outlook.offset(period - 1) + product, offset + product, 0);
      }
      for (PriceOrder.Pair pair : pairs) {
        add(offset + pair.cheaper(), offset + pair.dearer(), pair.gap());
      }
    }
  }

  private void add(int lower, int higher, double least) {
    cheaper[count] = lower;
    dearer[count] = higher;
    gap[count++] = least;
  }

  void restart(double[] tolls) {
    penalties.restart(tolls);
  }

  /** Fits each rule's stiffness to how sharply revenue curves in its two prices. */
  void calibrate(double[] curvature) {
    for (int rule = 0; rule < count; rule++) {
      double pliability = 1 / curvature[cheaper[rule]] + 1 / curvature[dearer[rule]];
      penalties.setStiffness(rule, STIFFNESS / pliability);
    }
  }

  /** Returns the penalty, and adds its gradient and its curvature. */
  double penalise(double[] prices, double[] gradient, double[] curvature) {
    double total = 0;
    for (int rule = 0; rule < count; rule++) {
      double breach = prices[cheaper[rule]] + gap[rule] - prices[dearer[rule]];
      total += penalties.penalise(rule, breach, Double.POSITIVE_INFINITY);
      double toll = penalties.charge(rule);
      if (toll > 0) {
        gradient[cheaper[rule]] += toll;
        gradient[dearer[rule]] -= toll;
        curvature[cheaper[rule]] += penalties.stiffness(rule);
        curvature[dearer[rule]] += penalties.stiffness(rule);
      }
    }
    return total;
  }

  /** The money that the tolls leave out of balance. */
  double imbalance() {
    double imbalance = 0;
    for (int rule = 0; rule < count; rule++) {
      imbalance += penalties.imbalance(rule);
    }
    return imbalance;
  }

  void endRound(double tolerance, boolean mayStiffen) {
    for (int rule = 0; rule < count; rule++) {
      penalties.update(rule, tolerance, mayStiffen);
    }
  }

  double[] tolls() {
    return penalties.charges();
  }
}
