package farebox.engine.forecast;

import farebox.engine.compiled.Horizon;
import farebox.engine.solver.smooth.SmoothFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The Poisson likelihood of sales under equation (5) of Barz et al., negated. A product sells at
 * {@code rate(t) × (price / lowest fare)^−elasticity(t)}; the rate grows exponentially, and the
 * elasticity moves from an early value to a late one along a power of the time gone.
 *
 * <p>The paper fits sales by least squares. Here only time on sale counts, and each period may
 * depart from the exponential curve. A Tikhonov penalty holds those departures near 0, and each
 * product near the others, where sales are few. Given the power, the function is convex.
 */
final class IsoelasticLikelihood implements SmoothFunction {
  /** Every product has these four variables, and so has the part that they share. */
  private static final int LEVEL = 0;

  private static final int GROWTH = 1;
  private static final int EARLY = 2;
  private static final int LATE = 3;
  private static final int BLOCK = 4;

  /** One over the square of the size that each kind of variable is expected to have. */
  private static final double FREE = 1e-3;

  private static final double PRODUCT_PENALTY = 4;
  private static final double PERIOD_PENALTY = 1;

  private record Sample(int product, int period, double markup, double days, double sold) {}

  private final Horizon horizon;
  private final List<Sample> samples = new ArrayList<>();
  private final int firstPeriodVariable;
  private final double[] penalties;
  private final double[] curvature;
  private final double[] start;

  /**
   * By period: its time in standard deviations from the mean sale's, and the late value's weight.
   */
  private final double[] time;

  private final double[] lateness;

  /** Takes markets of one product each, with the price from which each one's markups count. */
  IsoelasticLikelihood(List<MarketSales> products, double[] lowestFares, Horizon horizon) {
    this.horizon = horizon;
    firstPeriodVariable = own(products.size());
    penalties = new double[firstPeriodVariable + horizon.periodCount()];
    Arrays.setAll(
        penalties,
        at ->
            at >= firstPeriodVariable
                ? PERIOD_PENALTY
                : at < BLOCK || at % BLOCK == LEVEL ? FREE : PRODUCT_PENALTY);
    curvature = new double[penalties.length];
    start = new double[penalties.length];
    for (int product = 0; product < products.size(); product++) {
      double days = 0;
      for (Spell spell : products.get(product).spells()) {
        // A sale at a price that held for no time at all has nothing to be a rate of.
        if (spell.days > 0) {
          samples.add(
              new Sample(
                  product,
                  spell.period,
                  Math.log(spell.prices[0] / lowestFares[product]),
                  spell.days,
                  spell.sold[0]));
          days += spell.days;
        }
      }
      start[own(product) + LEVEL] = Math.log(products.get(product).sold(0) / days);
    }
    double mean = meanOverSales(this::middle);
    double deviation = Math.sqrt(meanOverSales(period -> Math.pow(middle(period) - mean, 2)));
    time =
        IntStream.range(0, horizon.periodCount())
            .mapToDouble(
                period -> (mean - middle(period)) / Math.max(deviation, horizon.length() / 20))
            .toArray();
    lateness = new double[time.length];
  }

  private static int own(int product) {
    return BLOCK * (product + 1);
  }

  private double middle(int period) {
    return (horizon.start(period) + horizon.end(period)) / 2;
  }

  private double meanOverSales(IntToDoubleFunction ofPeriod) {
    return samples.stream()
            .mapToDouble(sample -> sample.sold() * ofPeriod.applyAsDouble(sample.period()))
            .sum()
        / Math.max(1, samples.stream().mapToDouble(Sample::sold).sum());
  }

  double[] start() {
    return start.clone();
  }

  void setPower(double power) {
    Arrays.setAll(lateness, period -> Math.pow(1 - middle(period) / horizon.length(), power));
  }

  /** Of the customers a day who would pay the lowest fare. */
  double logRate(double[] point, int product, int period) {
    return point[own(product) + LEVEL]
        + (point[GROWTH] + point[own(product) + GROWTH]) * time[period]
        + point[firstPeriodVariable + period];
  }

  double elasticity(double[] point, int product, int period) {
    return (point[EARLY] + point[own(product) + EARLY]) * (1 - lateness[period])
        + (point[LATE] + point[own(product) + LATE]) * lateness[period];
  }

  @Override
  public double evaluate(double[] point, double[] gradient) {
    double value = 0;
    for (int at = 0; at < point.length; at++) {
      value += penalties[at] * point[at] * point[at] / 2;
      gradient[at] = penalties[at] * point[at];
      curvature[at] = penalties[at];
    }
    for (Sample sample : samples) {
      int period = sample.period();
      double logRate =
          logRate(point, sample.product(), period)
              - elasticity(point, sample.product(), period) * sample.markup();
      double expected = sample.days() * Math.exp(logRate);
      double excess = expected - sample.sold();
      value += expected - sample.sold() * logRate;
      add(gradient, own(sample.product()) + LEVEL, 1, excess, expected);
      add(gradient, firstPeriodVariable + period, 1, excess, expected);
      for (int block = 0; block <= own(sample.product()); block += own(sample.product())) {
        add(gradient, block + GROWTH, time[period], excess, expected);
        add(gradient, block + EARLY, -sample.markup() * (1 - lateness[period]), excess, expected);
        add(gradient, block + LATE, -sample.markup() * lateness[period], excess, expected);
      }
    }
    return value;
  }

  private void add(double[] gradient, int variable, double slope, double excess, double expected) {
    gradient[variable] += slope * excess;
    curvature[variable] += slope * slope * expected;
  }

  @Override
  public void curvature(double[] diagonal) {
    System.arraycopy(curvature, 0, diagonal, 0, diagonal.length);
  }
}
