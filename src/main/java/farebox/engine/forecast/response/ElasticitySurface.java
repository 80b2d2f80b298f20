package farebox.engine.forecast.response;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The elasticity at each markup and time, and its integral, the log of the share who still buy.
 *
 * <p>It is {@code MIN + softplus(index)}, and the index is linear in the coefficients. With an
 * index that is flat in the markup, demand is isoelastic. With one that rises, it is very near that
 * of a lognormal willingness to pay or of a logit. Smooth bumps let the data depart from both.
 */
final class ElasticitySurface {
  /** The prior: about 1.6 at the reference price, more at a higher one, and less when late. */
  private static final double PRIOR_INDEX = 1.3;

  private static final double PRIOR_PER_MARKUP = 2.5;
  private static final double PRIOR_PER_LATENESS = -1.2;

  /** The prior deviations of the terms 1, markup, lateness, their product, and markup squared. */
  private static final double[] TREND_DEVIATIONS = {0.9, 1.3, 1.2, 1.2, 0.7};

  private static final double BUMP_DEVIATION = 0.4;
  private static final int TIME_BUMPS = 5;
  private static final int GRID_BUMPS = 3;

  static final int COEFFICIENTS = TREND_DEVIATIONS.length + TIME_BUMPS + GRID_BUMPS * GRID_BUMPS;

  /** The elasticity is constant between nodes, and beyond the outermost. */
  static final int NODES = 25;

  private static final double NODE_GAP = 0.125;

  private final PriceScale scale;

  /** By bin and by the stretch above each node. */
  private final double[][] priors;

  private final double[][][] terms;

  /** By bin and node, measured from the bin's usual markup. */
  private final double[][] logShares;

  private final double[][][] slopes;
  private final @Nullable Elasticities stated;

  ElasticitySurface(PriceScale scale, @Nullable Elasticities stated) {
    this.scale = scale;
    this.stated = stated;
    int bins = scale.binCount();
    priors = new double[bins][NODES - 1];
    terms = new double[bins][NODES - 1][];
    logShares = new double[bins][NODES];
    slopes = new double[bins][NODES][COEFFICIENTS];
    for (int bin = 0; bin < bins; bin++) {
      for (int node = 0; node < NODES - 1; node++) {
        double markup = (node + 0.5 - (NODES - 1) / 2.0) * NODE_GAP;
        priors[bin][node] = priorIndex(bin, markup);
        terms[bin][node] = terms(bin, markup);
      }
    }
  }

  double priorIndex(int bin, double markup) {
    double lateness = scale.lateness(bin);
    if (stated == null) {
      return PRIOR_INDEX + PRIOR_PER_MARKUP * markup + PRIOR_PER_LATENESS * (lateness - 0.5);
    }
    double elasticity = stated.early() + lateness * (stated.late() - stated.early());
    return Math.log(Math.expm1(Math.max(1e-3, elasticity - Elasticities.MIN)))
        + PRIOR_PER_MARKUP * (markup - scale.usualMarkup(bin));
  }

  /** What each coefficient adds to the index. Every coefficient's prior is a standard normal. */
  double[] terms(int bin, double markup) {
    double lateness = scale.lateness(bin);
    double late = lateness - 0.5;
    double near = Math.max(-1, Math.min(1, markup));
    double[] values =
        Arrays.copyOf(new double[] {1, markup, late, near * late, near * near}, COEFFICIENTS);
    int at = 0;
    for (; at < TREND_DEVIATIONS.length; at++) {
      values[at] *= TREND_DEVIATIONS[at];
    }
    for (int time = 0; time < TIME_BUMPS; time++) {
      values[at++] = BUMP_DEVIATION * bump((lateness - time / (TIME_BUMPS - 1.0)) / 0.2);
    }
    for (int time = 0; time < GRID_BUMPS; time++) {
      for (int price = 0; price < GRID_BUMPS; price++) {
        values[at++] =
            BUMP_DEVIATION
                * bump((late - 0.4 * (time - 1)) / 0.3)
                * bump((markup - 0.5 * (price - 1)) / 0.3);
      }
    }
    return values;
  }

  private static double bump(double distance) {
    return Math.exp(-distance * distance / 2);
  }

  static double elasticity(double index) {
    return Elasticities.MIN + (index > 30 ? index : Math.log1p(Math.exp(index)));
  }

  /** Integrates the surface of these coefficients, and its derivatives in them. */
  void set(double[] coefficients) {
    for (int bin = 0; bin < priors.length; bin++) {
      double[] logShare = logShares[bin];
      double[][] slope = slopes[bin];
      logShare[0] = 0;
      Arrays.fill(slope[0], 0);
      for (int node = 0; node < NODES - 1; node++) {
        double[] term = terms[bin][node];
        double index = priors[bin][node];
        for (int at = 0; at < COEFFICIENTS; at++) {
          index += term[at] * coefficients[at];
        }
        logShare[node + 1] = logShare[node] - NODE_GAP * elasticity(index);
        double change = -NODE_GAP / (1 + Math.exp(-index));
        for (int at = 0; at < COEFFICIENTS; at++) {
          slope[node + 1][at] = slope[node][at] + change * term[at];
        }
      }
      measureFromUsual(bin);
    }
  }

  private void measureFromUsual(int bin) {
    double place = place(scale.usualMarkup(bin));
    double logShare = logShare(bin, place);
    double[] slope = new double[COEFFICIENTS];
    addSlopes(bin, place, 1, slope);
    for (int node = 0; node < NODES; node++) {
      logShares[bin][node] -= logShare;
      for (int at = 0; at < COEFFICIENTS; at++) {
        slopes[bin][node][at] -= slope[at];
      }
    }
  }

  /** A markup's place among the nodes: a node's number and the share of the way to the next. */
  static double place(double markup) {
    return markup / NODE_GAP + (NODES - 1) / 2.0;
  }

  static int nodeBelow(double place) {
    return Math.max(0, Math.min(NODES - 2, (int) place));
  }

  /** The log of the sales at a place over those at the usual price. */
  double logShare(int bin, double place) {
    int node = nodeBelow(place);
    double[] values = logShares[bin];
    return values[node] + (place - node) * (values[node + 1] - values[node]);
  }

  /** The derivatives of a node's log share in the coefficients. */
  double[] slopes(int bin, int node) {
    return slopes[bin][node];
  }

  /** Adds a multiple of the derivatives at a place to the first entries of {@code sums}. */
  void addSlopes(int bin, double place, double weight, double[] sums) {
    int node = nodeBelow(place);
    double[] below = slopes[bin][node];
    double[] above = slopes[bin][node + 1];
    for (int at = 0; at < COEFFICIENTS; at++) {
      sums[at] += weight * (below[at] + (place - node) * (above[at] - below[at]));
    }
  }
}
