package farebox.engine.forecast.response;

import farebox.engine.forecast.exposure.Exposure;
import farebox.engine.forecast.exposure.ObservedDeparture;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The seats a day that each product sells at each price and time, on a departure of level 1. */
final class Rates {
  /** The prior deviation of the common booking curve's log rate from one bin to the next. */
  private static final double CURVE_STEP = 0.5;

  final PriceScale scale;
  final ElasticitySurface surface;
  final Effects coefficients = new Effects(ElasticitySurface.COEFFICIENTS, 1);
  private final Exposure exposure;
  private final int bins;
  private final Effects curve;
  private final Effects sizes;
  private final Effects tilts;
  private final Effects wiggles;
  private final Effects journeySteepness;
  private final Effects lateSteepness;
  private final Effects productSteepness;
  private final double[] places;

  /** By row and bin: the seats of a whole bin, and those of all bins before it. */
  private final double[][] seats;

  private final double[][] seatsBefore;

  Rates(Exposure exposure, @Nullable Elasticities stated) {
    this.exposure = exposure;
    bins = exposure.bins().count();
    scale = new PriceScale(exposure);
    surface = new ElasticitySurface(scale, stated);
    int products = exposure.productCount();
    curve = new Effects(bins, 100);
    sizes = new Effects(products, 3);
    tilts = new Effects(products, 0.2);
    wiggles = new Effects(products * bins, 0.07);
    journeySteepness = new Effects(scale.journeyCount(), 0.1);
    lateSteepness = new Effects(scale.journeyCount(), 0.1);
    productSteepness = new Effects(products, 0.05);
    places = new double[exposure.rowCount()];
    Arrays.setAll(
        places,
        row -> ElasticitySurface.place(scale.markup(exposure.productOf(row), exposure.price(row))));
    seats = new double[places.length][bins];
    seatsBefore = new double[places.length][bins];
    guess();
  }

  private void guess() {
    double[] sold = new double[bins];
    double[] days = new double[bins];
    for (int row = 0; row < places.length; row++) {
      for (int bin = 0; bin < bins; bin++) {
        sold[bin] += exposure.sold(row, bin);
        days[bin] += exposure.days(row, bin);
      }
    }
    double rate = (Arrays.stream(sold).sum() + 1) / (Arrays.stream(days).sum() + 1e-9);
    Arrays.setAll(curve.values, bin -> Math.log((sold[bin] + 1) / (days[bin] + 1 / rate)));
    Arrays.setAll(
        sizes.values,
        product -> Math.log((exposure.sold(product) + 1) / (exposure.days(product) * rate + 1)));
  }

  List<Effects> ofCurves() {
    return List.of(curve, sizes, tilts, wiggles);
  }

  List<Effects> ofResponse() {
    return List.of(coefficients, journeySteepness, lateSteepness, productSteepness);
  }

  void learnVariances() {
    List.of(tilts, wiggles, journeySteepness, lateSteepness, productSteepness)
        .forEach(Effects::learnVariance);
  }

  private double logUsualRate(int product, int bin) {
    return curve.values[bin]
        + sizes.values[product]
        + tilts.values[product] * (scale.lateness(bin) - 0.5)
        + wiggles.values[product * bins + bin];
  }

  /** A product's elasticity over the common one. */
  double steepness(int product, int bin) {
    int journey = scale.journey(product);
    return Math.exp(
        journeySteepness.values[journey]
            + lateSteepness.values[journey] * (scale.lateness(bin) - 0.5)
            + productSteepness.values[product]);
  }

  double rate(int product, int bin, double price) {
    double place = ElasticitySurface.place(scale.markup(product, price));
    return Math.exp(
        logUsualRate(product, bin) + steepness(product, bin) * surface.logShare(bin, place));
  }

  double place(int row) {
    return places[row];
  }

  double seats(int row, int bin) {
    return seats[row][bin];
  }

  /**
   * Works out the rates of the present parameters, where this exposure has any time or sale.
   *
   * @return the sum of their logs over the seats sold
   */
  double update(Exposure seen) {
    surface.set(coefficients.values);
    double logRates = 0;
    for (int product = 0; product < exposure.productCount(); product++) {
      for (int bin = 0; bin < bins; bin++) {
        double logUsual = logUsualRate(product, bin);
        double steepness = steepness(product, bin);
        for (int row = exposure.firstRow(product); row < exposure.firstRow(product + 1); row++) {
          if (seen.days(row, bin) > 0) {
            double logRate = logUsual + steepness * surface.logShare(bin, places[row]);
            logRates += seen.sold(row, bin) * logRate;
            seats[row][bin] = Math.exp(logRate) * exposure.bins().days(bin);
          }
          seatsBefore[row][bin] = bin == 0 ? 0 : seatsBefore[row][bin - 1] + seats[row][bin - 1];
        }
      }
    }
    return logRates;
  }

  /** The seats that a departure of level 1 would sell in these spells. */
  double expected(ObservedDeparture departure) {
    double sum = 0;
    for (int spell = 0; spell < departure.spellCount(); spell++) {
      int row = departure.spellRow(spell);
      sum += seatsBy(row, departure.spellEnd(spell)) - seatsBy(row, departure.spellStart(spell));
    }
    return sum;
  }

  private double seatsBy(int row, double position) {
    int bin = Math.min((int) position, bins - 1);
    return seatsBefore[row][bin] + (position - bin) * seats[row][bin];
  }

  /**
   * Adds the likelihood's derivatives to the parameters.
   *
   * @param covered by row and bin, the sum over departures of their level times the share of the
   *     bin for which the row was on sale
   */
  void differentiate(double[][] covered) {
    double[][] nodeSlopes = new double[bins][ElasticitySurface.NODES];
    double[][] nodeBends = new double[bins][ElasticitySurface.NODES];
    for (int product = 0; product < exposure.productCount(); product++) {
      for (int bin = 0; bin < bins; bin++) {
        differentiate(product, bin, covered, nodeSlopes[bin], nodeBends[bin]);
      }
    }
    for (int bin = 0; bin < bins; bin++) {
      for (int node = 0; node < ElasticitySurface.NODES; node++) {
        double[] slopes = surface.slopes(bin, node);
        for (int at = 0; at < slopes.length && nodeBends[bin][node] > 0; at++) {
          coefficients.add(
              at,
              nodeSlopes[bin][node] * slopes[at],
              nodeBends[bin][node] * slopes[at] * slopes[at]);
        }
      }
    }
  }

  private void differentiate(
      int product, int bin, double[][] covered, double[] nodeSlopes, double[] nodeBends) {
    double steepness = steepness(product, bin);
    double excess = 0;
    double fitted = 0;
    double steepSlope = 0;
    double steepBend = 0;
    for (int row = exposure.firstRow(product); row < exposure.firstRow(product + 1); row++) {
      if (exposure.days(row, bin) > 0) {
        double expected = Math.max(0, covered[row][bin]) * seats[row][bin] / exposure.dispersion();
        double miss = expected - exposure.sold(row, bin) / exposure.dispersion();
        double logShare = steepness * surface.logShare(bin, places[row]);
        excess += miss;
        fitted += expected;
        steepSlope += miss * logShare;
        steepBend += expected * logShare * logShare;
        int node = ElasticitySurface.nodeBelow(places[row]);
        double above = places[row] - node;
        nodeSlopes[node] += miss * steepness * (1 - above);
        nodeSlopes[node + 1] += miss * steepness * above;
        nodeBends[node] += expected * steepness * steepness / 2;
        nodeBends[node + 1] += expected * steepness * steepness / 2;
      }
    }
    double late = scale.lateness(bin) - 0.5;
    curve.add(bin, excess, fitted);
    sizes.add(product, excess, fitted);
    tilts.add(product, excess * late, fitted * late * late);
    wiggles.add(product * bins + bin, excess, fitted);
    journeySteepness.add(scale.journey(product), steepSlope, steepBend);
    lateSteepness.add(scale.journey(product), steepSlope * late, steepBend * late * late);
    productSteepness.add(product, steepSlope, steepBend);
  }

  /** The cost of the common curve's random walk, which carries it across bins without data. */
  double roughness() {
    double precision = 1 / (CURVE_STEP * CURVE_STEP);
    double cost = 0;
    for (int bin = 1; bin < bins; bin++) {
      double step = curve.values[bin] - curve.values[bin - 1];
      cost += precision * step * step / 2;
      curve.add(bin, precision * step, precision);
      curve.add(bin - 1, -precision * step, precision);
    }
    return cost;
  }
}
