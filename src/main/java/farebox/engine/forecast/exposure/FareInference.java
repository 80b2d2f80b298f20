package farebox.engine.forecast.exposure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Predicts the fare level on sale from what had been seen by then, where no log records it.
 *
 * <p>On the days that follow the operator's rule of load and time, the prediction is that rule and
 * is exact. On the others it is the mean level at that load and time, corrected by how the
 * product's earlier sales differed from it. Sales are then counted at the predicted level, not at
 * the one paid (regression calibration). Filling in each gap from the sale that ends it would bias
 * the elasticity towards zero, since a cheap fare is more likely to be revealed than a dear one.
 */
final class FareInference {
  /** A day follows the rule if this share of its sales does. */
  private static final double FOLLOWS = 0.95;

  /** There is no rule unless this share of all sales is on days that follow it. */
  private static final double MIN_RULED = 0.15;

  /** With more than this share on such days, the others are taken for slips. */
  private static final double ALL_RULED = 0.98;

  private static final int CORRECTIONS = 5;

  /**
   * A level that is known to have held at a moment.
   *
   * @param load the share of seats that were taken just then
   * @param isSale or else it is a snapshot of the offers
   */
  record Observation(int product, double time, int level, double load, boolean isSale) {}

  private final int[] levelCounts;
  private final double[] departs;
  private final double horizon;
  private final Map<Integer, UsualFares> rule;
  private final Map<Integer, UsualFares> means;
  private final boolean hasRule;
  private final boolean isExact;
  private final int unruledSales;

  /** By product, its mean difference from the mean level. */
  private final double[] offsets;

  private double[] weights = new double[CORRECTIONS];

  /** Takes days' observations, each day's by product and then in the order of time. */
  FareInference(List<List<Observation>> days, int[] levelCounts, double[] departs, double horizon) {
    this.levelCounts = levelCounts;
    this.departs = departs;
    this.horizon = horizon;
    // Days that were priced in another way would blur the rule, so it is learnt again without them.
    Map<Integer, UsualFares> rough = learn(days);
    double[] scores = days.stream().mapToDouble(day -> agreement(rough, day)).toArray();
    double median = Arrays.stream(scores).sorted().skip(scores.length / 2).findFirst().orElse(1);
    List<List<Observation>> closest =
        IntStream.range(0, scores.length)
            .filter(day -> scores[day] >= Math.min(FOLLOWS, median))
            .mapToObj(days::get)
            .toList();
    rule = closest.size() == days.size() ? rough : learn(closest);
    List<List<Observation>> others =
        days.stream().filter(day -> agreement(rule, day) < FOLLOWS).toList();
    double ruled = 1 - (double) sales(others) / Math.max(1, sales(days));
    hasRule = ruled >= MIN_RULED;
    isExact = ruled > ALL_RULED;
    unruledSales = isExact ? 0 : sales(hasRule ? others : days);
    List<List<Observation>> unruled = hasRule ? others : days;
    means = hasRule ? learn(others) : rough;
    offsets = new double[levelCounts.length];
    learnOffsets(unruled);
    learnWeights(unruled);
  }

  private static int sales(List<List<Observation>> days) {
    return (int) days.stream().flatMap(List::stream).filter(Observation::isSale).count();
  }

  /** Products with equally many fares are taken to follow one rule. */
  private Map<Integer, UsualFares> learn(List<List<Observation>> days) {
    Map<Integer, UsualFares> rules = new HashMap<>();
    for (List<Observation> day : days) {
      for (Observation seen : day) {
        if (seen.isSale) {
          ruleOf(rules, seen.product).add(seen.load, seen.time, departs[seen.product], seen.level);
        }
      }
    }
    rules.values().forEach(UsualFares::learn);
    return rules;
  }

  private UsualFares ruleOf(Map<Integer, UsualFares> rules, int product) {
    return rules.computeIfAbsent(levelCounts[product], levels -> new UsualFares(levels, horizon));
  }

  private double agreement(Map<Integer, UsualFares> rules, List<Observation> day) {
    int agreeing = 0;
    for (Observation seen : day) {
      int usual = ruleOf(rules, seen.product).usual(seen.load, seen.time, departs[seen.product]);
      agreeing += seen.level == usual || seen.level == PricePath.CLOSED ? 1 : 0;
    }
    return day.isEmpty() ? 1 : (double) agreeing / day.size();
  }

  private void learnOffsets(List<List<Observation>> days) {
    int[] counts = new int[offsets.length];
    for (List<Observation> day : days) {
      for (Observation seen : day) {
        if (seen.isSale) {
          offsets[seen.product] +=
              (residual(seen) - offsets[seen.product]) / ++counts[seen.product];
        }
      }
    }
  }

  private double residual(Observation seen) {
    return seen.level
        - ruleOf(means, seen.product).mean(seen.load, seen.time, departs[seen.product]);
  }

  private void learnWeights(List<List<Observation>> days) {
    RealMatrix normal = MatrixUtils.createRealIdentityMatrix(CORRECTIONS);
    RealVector right = MatrixUtils.createRealVector(new double[CORRECTIONS]);
    for (List<Observation> day : days) {
      Predictor predictor = null;
      for (Observation seen : day) {
        if (predictor == null || predictor.product != seen.product) {
          predictor = new Predictor(seen.product, false);
        }
        double[] terms = predictor.corrections(seen.level - residual(seen), seen.time);
        for (int row = 0; row < CORRECTIONS && seen.isSale; row++) {
          right.addToEntry(row, terms[row] * residual(seen));
          for (int column = 0; column < CORRECTIONS; column++) {
            normal.addToEntry(row, column, terms[row] * terms[column]);
          }
        }
        predictor.observe(seen);
      }
    }
    weights = new LUDecomposition(normal).getSolver().solve(right).toArray();
  }

  /** Whether every prediction is one of the levels, rather than something between two. */
  boolean isExact() {
    return isExact;
  }

  /** How many of the sales that it learnt from follow no rule. */
  int unruledSales() {
    return unruledSales;
  }

  boolean followsRule(List<Observation> day) {
    return isExact || (hasRule && agreement(rule, day) >= FOLLOWS);
  }

  Predictor predictor(int product, boolean byRule) {
    return new Predictor(product, byRule);
  }

  /** Follows one product through one departure. */
  final class Predictor {
    private final int product;
    private final boolean byRule;
    private final UsualFares fares;
    private double last;
    private int lastLevel;
    private double lastTime;
    private double sum;
    private int count;
    private boolean closed;

    private Predictor(int product, boolean byRule) {
      this.product = product;
      this.byRule = byRule;
      fares = ruleOf(byRule ? rule : means, product);
    }

    void observe(Observation seen) {
      closed = seen.level == PricePath.CLOSED;
      if (!closed && !byRule) {
        last = residual(seen) - offsets[product];
        lastLevel = seen.level;
        lastTime = seen.time;
        sum += last;
        count++;
      }
    }

    /** The last level seen says most on its own day, since many systems reprice overnight. */
    private double[] corrections(double meanLevel, double time) {
      double gap = count == 0 ? 0 : lastLevel - meanLevel - offsets[product];
      double sameDay = Math.floor(time) == Math.floor(lastTime) ? gap : 0;
      return new double[] {offsets[product], last, sum / (count + 1), gap, sameDay};
    }

    /** The level, which may be a fraction, or {@link PricePath#CLOSED}. */
    double level(double load, double time) {
      if (closed) {
        return PricePath.CLOSED;
      }
      if (byRule) {
        return fares.usual(load, time, departs[product]);
      }
      double level = fares.mean(load, time, departs[product]);
      double[] terms = corrections(level, time);
      for (int term = 0; term < CORRECTIONS; term++) {
        level += weights[term] * terms[term];
      }
      return Math.max(0, Math.min(levelCounts[product] - 1, level));
    }

    double nextChange(double time) {
      double next = fares.nextChange(time, departs[product]);
      return byRule ? next : Math.min(next, Math.floor(time) + 1);
    }
  }
}
