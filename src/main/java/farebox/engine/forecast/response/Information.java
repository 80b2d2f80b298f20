package farebox.engine.forecast.response;

import static farebox.engine.forecast.response.ElasticitySurface.COEFFICIENTS;

import farebox.engine.forecast.exposure.Exposure;
import farebox.engine.forecast.exposure.ObservedDeparture;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * How well the sales fix the elasticity: Fisher's information on its coefficients, less all that
 * the booking curve and the levels could explain as well (a Schur complement). Prices that only
 * follow the calendar, or only differ between weekdays, therefore give none.
 */
final class Information {
  /** Of many more departures than this, only those of some services are read. */
  private static final int MAX_DEPARTURES = 2000;

  private static final double RIDGE = 1e-6;

  private final Exposure exposure;
  private final Rates rates;
  private final double levelVariance;

  /** Its lower triangle, over the coefficients and then the bins of the booking curve. */
  private final double[][] matrix;

  /** For each product and group of departures, its score's sums and then its weight. */
  private final Map<Long, double[]> groups = new HashMap<>();

  private final double[][] fitted;

  private Information(Exposure exposure, Rates rates, double levelVariance) {
    this.exposure = exposure;
    this.rates = rates;
    this.levelVariance = levelVariance;
    int size = COEFFICIENTS + exposure.bins().count();
    matrix = new double[size][size];
    fitted = new double[exposure.rowCount()][exposure.bins().count()];
  }

  /** The posterior covariance of the coefficients, whose prior covariance is the identity. */
  static RealMatrix covariance(
      Exposure exposure, Rates rates, SalesLikelihood fit, LevelTerms.Grouping alike) {
    var information = new Information(exposure, rates, fit.levelVariance());
    int count = exposure.departures().size();
    int services = exposure.assortment().services().size();
    int everyService = Math.min(services, Math.max(1, count / MAX_DEPARTURES));
    int sampled = 0;
    for (int at = 0; at < count; at++) {
      ObservedDeparture departure = exposure.departures().get(at);
      if (departure.service() % everyService == 0) {
        information.add(departure, fit.level(at), alike.group().applyAsInt(departure));
        sampled++;
      }
    }
    return information.invert((double) count / Math.max(1, sampled));
  }

  private void add(ObservedDeparture departure, double level, int group) {
    double whole = level * rates.expected(departure) / exposure.dispersion();
    double[] score = new double[matrix.length + 1];
    for (int spell = 0; spell < departure.spellCount(); spell++) {
      int row = departure.spellRow(spell);
      int last = exposure.bins().of(departure.spellEnd(spell));
      for (int bin = exposure.bins().of(departure.spellStart(spell)); bin <= last; bin++) {
        double seats =
            level * departure.coverage(spell, bin) * rates.seats(row, bin) / exposure.dispersion();
        fitted[row][bin] += seats;
        rates.surface.addSlopes(bin, rates.place(row), seats, score);
        score[COEFFICIENTS + bin] += seats;
        score[matrix.length] += seats;
      }
      int product = exposure.productOf(row);
      if (spell + 1 == departure.spellCount()
          || exposure.productOf(departure.spellRow(spell + 1)) != product) {
        discountLevel(score, whole, (long) group * exposure.productCount() + product);
        Arrays.fill(score, 0);
      }
    }
  }

  private void discountLevel(double[] score, double wholeDeparture, long group) {
    double seats = score[matrix.length];
    if (seats > 0) {
      double kept = 1 / (1 + levelVariance * wholeDeparture);
      addOuter(score, -(1 - kept) / seats);
      double[] sums = groups.computeIfAbsent(group, added -> new double[score.length]);
      for (int at = 0; at < score.length; at++) {
        sums[at] += kept * score[at];
      }
    }
  }

  private void addOuter(double[] vector, double weight) {
    for (int row = 0; row < matrix.length; row++) {
      double factor = weight * vector[row];
      for (int column = 0; column <= row && factor != 0; column++) {
        matrix[row][column] += factor * vector[column];
      }
    }
  }

  private RealMatrix invert(double scale) {
    groups.values().forEach(sums -> addOuter(sums, -1 / sums[matrix.length]));
    double[] score = new double[matrix.length];
    for (int row = 0; row < fitted.length; row++) {
      for (int bin = 0; bin < fitted[row].length; bin++) {
        if (fitted[row][bin] > 0) {
          Arrays.fill(score, 0);
          rates.surface.addSlopes(bin, rates.place(row), 1, score);
          score[COEFFICIENTS + bin] = 1;
          addOuter(score, fitted[row][bin]);
        }
      }
    }
    double seats = Arrays.stream(fitted).flatMapToDouble(Arrays::stream).sum();
    RealMatrix precision = MatrixUtils.createRealMatrix(matrix.length, matrix.length);
    for (int row = 0; row < matrix.length; row++) {
      for (int column = 0; column <= row; column++) {
        precision.setEntry(row, column, scale * matrix[row][column]);
        precision.setEntry(column, row, scale * matrix[row][column]);
      }
      // The curve's overall size is free, so its block needs a ridge to be inverted.
      precision.addToEntry(row, row, row < COEFFICIENTS ? 1 : RIDGE * (1 + scale * seats / 1e3));
    }
    return new CholeskyDecomposition(precision)
        .getSolver()
        .getInverse()
        .getSubMatrix(0, COEFFICIENTS - 1, 0, COEFFICIENTS - 1);
  }
}
