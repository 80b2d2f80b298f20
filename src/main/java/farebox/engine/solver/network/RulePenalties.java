package farebox.engine.solver.network;

import farebox.engine.pricing.PriceOrder;
import farebox.engine.solver.network.sales.RemainingHorizon;
import java.util.List;

/** The price rules of all the periods that are left, as constraints with multipliers. */
final class RulePenalties {

  /** A rule's penalty weight, as a multiple of the revenue's curvature in its two prices. */
  private static final double PENALTY_WEIGHT = 3;

  private final int[] cheaper;
  private final int[] dearer;
  private final double[] gap;
  private final Penalties penalties;
  private int count;

  RulePenalties(PricingNetwork network, RemainingHorizon remaining) {
    List<PriceOrder.Pair> pairs = network.limits().order().pairs();
    int periods = remaining.periodCount() - remaining.firstPeriod();
    int rising = network.scenario().priceRules().neverDecrease() ? remaining.productCount() : 0;
    cheaper = new int[periods * (pairs.size() + rising) - rising];
    dearer = new int[cheaper.length];
    gap = new double[cheaper.length];
    penalties = new Penalties(cheaper.length);
    for (int period = remaining.firstPeriod(); period < remaining.periodCount(); period++) {
      int offset = remaining.offset(period);
      for (int product = 0; product < rising && offset > 0; product++) {
        add(remaining.offset(period - 1) + product, offset + product, 0);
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

  void restart(double[] ruleMultipliers) {
    penalties.restart(ruleMultipliers);
  }

  /** Fits each rule's penalty weight to how sharply revenue curves in its two prices. */
  void calibrate(double[] curvature) {
    for (int rule = 0; rule < count; rule++) {
      double inverseCurvature = 1 / curvature[cheaper[rule]] + 1 / curvature[dearer[rule]];
      penalties.setPenaltyWeight(rule, PENALTY_WEIGHT / inverseCurvature);
    }
  }

  /** Returns the penalty, and adds its gradient and its curvature. */
  double penalise(double[] prices, double[] gradient, double[] curvature) {
    double total = 0;
    for (int rule = 0; rule < count; rule++) {
      double breach = prices[cheaper[rule]] + gap[rule] - prices[dearer[rule]];
      total += penalties.penalise(rule, breach, Double.POSITIVE_INFINITY);
      double multiplier = penalties.estimate(rule);
      if (multiplier > 0) {
        gradient[cheaper[rule]] += multiplier;
        gradient[dearer[rule]] -= multiplier;
        curvature[cheaper[rule]] += penalties.penaltyWeight(rule);
        curvature[dearer[rule]] += penalties.penaltyWeight(rule);
      }
    }
    return total;
  }

  /** How far the rules are from complementary slackness, in money. */
  double complementarityGap() {
    double complementarityGap = 0;
    for (int rule = 0; rule < count; rule++) {
      complementarityGap += penalties.complementarityGap(rule);
    }
    return complementarityGap;
  }

  void endRound(double tolerance, boolean mayGrow) {
    for (int rule = 0; rule < count; rule++) {
      penalties.update(rule, tolerance, mayGrow);
    }
  }

  double[] ruleMultipliers() {
    return penalties.estimates();
  }
}
