package farebox.engine.solver.network;

import farebox.engine.pricing.PriceOrder;
import farebox.engine.pricing.Splits;
import farebox.engine.solver.network.sales.RemainingHorizon;
import java.util.List;

/** The price rules of all the periods that are left, as constraints with multipliers. */
final class RulePenalties {

  /** A rule's penalty weight, as a multiple of the revenue's curvature in its two prices. */
  private static final double PENALTY_WEIGHT = 3;

  private static final int NONE = -1;

  private final int[] cheaper;
  private final int[] dearer;

  /** The second of two prices whose sum is the dearer side, or {@link #NONE}. */
  private final int[] alsoDearer;

  private final double[] gap;
  private final Penalties penalties;
  private int count;

  RulePenalties(PricingNetwork network, RemainingHorizon remaining) {
    List<PriceOrder.Pair> pairs = network.limits().order().pairs();
    List<Splits.Split> splits = network.limits().order().splits().all();
    int periods = remaining.periodCount() - remaining.firstPeriod();
    int rising = network.scenario().priceRules().neverDecrease() ? remaining.productCount() : 0;
    cheaper = new int[periods * (pairs.size() + splits.size() + rising) - rising];
    dearer = new int[cheaper.length];
    alsoDearer = new int[cheaper.length];
    gap = new double[cheaper.length];
    penalties = new Penalties(cheaper.length);
    for (int period = remaining.firstPeriod(); period < remaining.periodCount(); period++) {
      int offset = remaining.offset(period);
      for (int product = 0; product < rising && offset > 0; product++) {
        add(remaining.offset(period - 1) + product, offset + product, NONE, 0);
      }
      for (PriceOrder.Pair pair : pairs) {
        add(offset + pair.cheaper(), offset + pair.dearer(), NONE, pair.gap());
      }
      for (Splits.Split split : splits) {
        add(offset + split.through(), offset + split.first(), offset + split.second(), 0);
      }
    }
  }

  private void add(int lower, int higher, int alsoHigher, double least) {
    alsoDearer[count] = alsoHigher;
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
      double inverseCurvature =
          1 / curvature[cheaper[rule]]
              + 1 / curvature[dearer[rule]]
              + (alsoDearer[rule] == NONE ? 0 : 1 / curvature[alsoDearer[rule]]);
      penalties.setPenaltyWeight(rule, PENALTY_WEIGHT / inverseCurvature);
    }
  }

  /** Sets the multipliers from some prices, and returns the penalty. */
  double penalise(double[] prices) {
    double total = 0;
    for (int rule = 0; rule < count; rule++) {
      int also = alsoDearer[rule];
      double breach =
          prices[cheaper[rule]]
              + gap[rule]
              - prices[dearer[rule]]
              - (also == NONE ? 0 : prices[also]);
      total += penalties.penalise(rule, breach, Double.POSITIVE_INFINITY);
    }
    return total;
  }

  /** Adds the gradient and the curvature of the penalty last worked out. */
  void addSlopes(double[] gradient, double[] curvature) {
    for (int rule = 0; rule < count; rule++) {
      double multiplier = penalties.estimate(rule);
      if (multiplier > 0) {
        int also = alsoDearer[rule];
        gradient[cheaper[rule]] += multiplier;
        gradient[dearer[rule]] -= multiplier;
        curvature[cheaper[rule]] += penalties.penaltyWeight(rule);
        curvature[dearer[rule]] += penalties.penaltyWeight(rule);
        if (also != NONE) {
          gradient[also] -= multiplier;
          curvature[also] += penalties.penaltyWeight(rule);
        }
      }
    }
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
