package farebox.engine.forecast.response;

import farebox.engine.forecast.exposure.Exposure;
import farebox.engine.forecast.exposure.ObservedDeparture;
import farebox.engine.solver.smooth.BoxMinimiser;
import farebox.engine.solver.smooth.SmoothFunction;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The negated log posterior of the package's model, with each departure's factor integrated out.
 */
final class SalesLikelihood implements SmoothFunction {
  private static final double LEVEL_DEVIATION = 0.2;

  /** The first guess at the departures' variance counts for this many departures. */
  private static final double GUESS_WEIGHT = 1;

  private static final double MIN_VARIANCE = 1e-3;
  private static final double MAX_VARIANCE = 2;

  /** The fall left in the log posterior at which each round stops; variances change between. */
  private static final double[] TOLERANCES = {0.5, 0.1, 0.05, 0.02, 0.002};

  private static final int MAX_STEPS = 150;

  /** Keeps the exponentials finite; no fit comes near it. */
  private static final double LIMIT = 30;

  private final Exposure exposure;
  private final Rates rates;
  private final List<ObservedDeparture> departures;
  private final List<Effects> levelEffects = new ArrayList<>();
  private final List<Effects> free = new ArrayList<>();

  /** By grouping and departure. */
  private final int[][] groups;

  /** By departure: its given factor, that times its effects, and the seats that those expect. */
  private final double[] known;

  private final double[] levels;
  private final double[] expected;
  private final double[][] covered;
  private final double[][] wholeBins;

  /** That of the gamma factor, whose shape is one over it. */
  private double variance = LEVEL_DEVIATION * LEVEL_DEVIATION;

  SalesLikelihood(Exposure exposure, Rates rates, LevelTerms terms, boolean fitsResponse) {
    this.exposure = exposure;
    this.rates = rates;
    departures = exposure.departures();
    terms
        .groupings()
        .forEach(each -> levelEffects.add(new Effects(each.groups(), LEVEL_DEVIATION)));
    groups =
        terms.groupings().stream()
            .map(each -> departures.stream().mapToInt(each.group()).toArray())
            .toArray(int[][]::new);
    known = departures.stream().mapToDouble(terms.known()).toArray();
    levels = new double[known.length];
    expected = new double[known.length];
    covered = new double[exposure.rowCount()][exposure.bins().count()];
    wholeBins = new double[exposure.rowCount()][exposure.bins().count()];
    free.addAll(rates.ofCurves());
    free.addAll(fitsResponse ? rates.ofResponse() : List.of());
    free.addAll(levelEffects);
  }

  /** Leaves the rates at the posterior's mode. */
  void maximise(Progress progress) {
    double[] point = free.stream().flatMapToDouble(each -> Arrays.stream(each.values)).toArray();
    double[] lowest = new double[point.length];
    double[] highest = new double[point.length];
    Arrays.fill(lowest, -LIMIT);
    Arrays.fill(highest, LIMIT);
    var minimiser = new BoxMinimiser(lowest, highest);
    double perTolerance = Math.max(1, point.length / 2000.0);
    for (int round = 0; round < TOLERANCES.length; round++) {
      if (round > 0) {
        learnVariances();
      }
      double done = (double) round / TOLERANCES.length;
      minimiser.minimise(
          this,
          point,
          MAX_STEPS,
          TOLERANCES[round] * perTolerance,
          () -> {
            progress.report(done);
            return false;
          });
    }
  }

  /** The effects took up some of the departures' freedom, which the update must not count twice. */
  private void learnVariances() {
    double shape = 1 / variance;
    double squares = 0;
    double freedom = 0;
    for (int at = 0; at < levels.length; at++) {
      double factor = factor(at);
      squares += (factor - 1) * (factor - 1);
      freedom += 1 - shape * factor / (shape + expected[at]);
    }
    double taken = levelEffects.stream().mapToDouble(Effects::degreesOfFreedom).sum();
    freedom = Math.max(0, freedom) * Math.max(0.25, 1 - taken / levels.length);
    double guess = GUESS_WEIGHT * LEVEL_DEVIATION * LEVEL_DEVIATION;
    variance =
        Math.max(
            MIN_VARIANCE, Math.min(MAX_VARIANCE, (squares + guess) / (freedom + GUESS_WEIGHT)));
    levelEffects.forEach(Effects::learnVariance);
    rates.learnVariances();
  }

  /** The variance of a departure's own factor. */
  double departureVariance() {
    return variance;
  }

  /** The variance of a departure's log level, given only its service and weekday. */
  double levelVariance() {
    return variance + levelEffects.stream().skip(1).mapToDouble(Effects::variance).sum();
  }

  /** A departure's level, given all that is known, its own sales included. */
  double level(int departure) {
    return levels[departure] * factor(departure);
  }

  private double factor(int departure) {
    double sold = departures.get(departure).seats() / exposure.dispersion();
    return (1 + variance * sold) / (1 + variance * expected[departure]);
  }

  @Override
  public double evaluate(double[] point, double[] gradient) {
    double value = 0;
    int offset = 0;
    for (Effects effects : free) {
      value += effects.start(point, offset);
      offset += effects.values.length;
    }
    value += rates.roughness() - rates.update(exposure) / exposure.dispersion();
    for (int row = 0; row < covered.length; row++) {
      Arrays.fill(covered[row], 0);
      Arrays.fill(wholeBins[row], 0);
    }
    for (int at = 0; at < levels.length; at++) {
      value += add(at);
    }
    for (int row = 0; row < covered.length; row++) {
      double whole = 0;
      for (int bin = 0; bin < covered[row].length; bin++) {
        whole += wholeBins[row][bin];
        covered[row][bin] += whole;
      }
    }
    rates.differentiate(covered);
    offset = 0;
    for (Effects effects : free) {
      System.arraycopy(effects.gradient, 0, gradient, offset, effects.values.length);
      offset += effects.values.length;
    }
    return value;
  }

  private double add(int at) {
    ObservedDeparture departure = departures.get(at);
    double logLevel = 0;
    for (int grouping = 0; grouping < groups.length; grouping++) {
      logLevel += levelEffects.get(grouping).values[groups[grouping][at]];
    }
    levels[at] = known[at] * Math.exp(logLevel);
    expected[at] = levels[at] * rates.expected(departure) / exposure.dispersion();
    double sold = departure.seats() / exposure.dispersion();
    double fitted = expected[at] * factor(at);
    for (int grouping = 0; grouping < groups.length; grouping++) {
      levelEffects
          .get(grouping)
          .add(groups[grouping][at], fitted - sold, fitted / (1 + variance * expected[at]));
    }
    double level = level(at);
    for (int spell = 0; spell < departure.spellCount(); spell++) {
      cover(departure.spellRow(spell), departure.spellStart(spell), level);
      cover(departure.spellRow(spell), departure.spellEnd(spell), -level);
    }
    return (1 / variance + sold) * Math.log1p(variance * expected[at]) - sold * logLevel;
  }

  /** Adds a weight to all time from a position on, as a difference to be summed up later. */
  private void cover(int row, double position, double weight) {
    int bin = exposure.bins().of(position);
    wholeBins[row][bin] += weight;
    covered[row][bin] -= weight * (position - bin);
  }

  @Override
  public void curvature(double[] diagonal) {
    int offset = 0;
    for (Effects effects : free) {
      System.arraycopy(effects.curvature, 0, diagonal, offset, effects.values.length);
      offset += effects.values.length;
    }
  }
}
