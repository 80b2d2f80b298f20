package farebox.engine.solver.emsr;

import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.special.Gamma;

/**
 * EMSR-b (Belobaba 1992). All the classes above a fare are pooled, at their mean fare weighted by
 * demand. A seat is kept for them while that mean, times the chance that they want the seat, is
 * more than the fare. Fares are given dearest first, and each class's demand is its own alone.
 */
public final class EmsrB {

  private static final NormalDistribution NORMAL = new NormalDistribution();

  private EmsrB() {}

  /**
   * Protection levels for normal demand.
   *
   * @return by class, the seats kept from it for all dearer classes together. They start at 0 and
   *     never fall, and are infinite for a fare of 0 or less that has demand above it
   */
  public static double[] protectionLevels(double[] fares, double[] means, double[] deviations) {
    double[] levels = new double[fares.length];
    double mean = 0;
    double variance = 0;
    double revenue = 0;
    for (int fareClass = 1; fareClass < fares.length; fareClass++) {
      mean += means[fareClass - 1];
      variance += deviations[fareClass - 1] * deviations[fareClass - 1];
      revenue += means[fareClass - 1] * fares[fareClass - 1];
      double level =
          revenue > 0 ? littlewood(fares[fareClass] * mean / revenue, mean, variance) : 0;
      levels[fareClass] = Math.max(levels[fareClass - 1], level);
    }
    return levels;
  }

  /** The seats that the dearer demand exceeds with this chance. */
  private static double littlewood(double chance, double mean, double variance) {
    if (chance >= 1) {
      return 0;
    }
    double quantile = NORMAL.inverseCumulativeProbability(1 - Math.max(0, chance));
    return Double.isFinite(quantile)
        ? mean + Math.sqrt(variance) * quantile
        : Math.max(0, quantile);
  }

  /**
   * The cheapest class that is open under Poisson demand, with at least one seat left.
   *
   * @param demand by class: all who would pay its fare or a dearer one
   */
  public static int cheapestOpenClass(double[] fares, double[] demand, int seatsLeft) {
    double revenue = 0;
    for (int dearer = 0; dearer + 1 < fares.length; dearer++) {
      double pooled = demand[dearer];
      revenue += fares[dearer] * (pooled - (dearer == 0 ? 0 : demand[dearer - 1]));
      if (pooled > 0 && fares[dearer + 1] < revenue / pooled * chanceOfAtLeast(seatsLeft, pooled)) {
        return dearer;
      }
    }
    return fares.length - 1;
  }

  private static double chanceOfAtLeast(int count, double poissonMean) {
    return Gamma.regularizedGammaP(count, poissonMean);
  }
}
