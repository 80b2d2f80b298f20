package farebox.engine.forecast.exposure;

import java.util.Arrays;
import java.util.List;

/**
 * Tells the departures that sold nothing from those that did not run, since an export of sales has
 * no row for either.
 */
final class RunningDays {
  /** A departure that would usually have this many sales by now, and has none, is not running. */
  private static final double TELLING_SALES = 6;

  private RunningDays() {}

  static List<ObservedDeparture> of(List<ObservedDeparture> departures, SalesLog log, int bins) {
    double[] curve = new double[bins + 2];
    for (ObservedDeparture departure : departures) {
      for (int sale = 0; sale < departure.saleCount(); sale++) {
        curve[Math.min(bins, (int) departure.salePosition(sale) + 1)]++;
      }
    }
    Arrays.parallelPrefix(curve, Double::sum);
    int services = log.assortment().services().size();
    double[][] sales = new double[services][7];
    double[][] chances = new double[services][7];
    for (ObservedDeparture departure : departures) {
      if (departure.saleCount() > 0) {
        int weekday = log.weekday(departure.day());
        sales[departure.service()][weekday] += departure.saleCount();
        chances[departure.service()][weekday] += reach(departure, curve);
      }
    }
    return departures.stream()
        .filter(
            departure -> {
              int weekday = log.weekday(departure.day());
              double usual = sales[departure.service()][weekday] * reach(departure, curve);
              return departure.saleCount() > 0
                  || usual < TELLING_SALES * chances[departure.service()][weekday];
            })
        .toList();
  }

  /** How much of the cumulative booking curve a departure's time on sale spans. */
  private static double reach(ObservedDeparture departure, double[] curve) {
    double start = Double.POSITIVE_INFINITY;
    double end = 0;
    for (int spell = 0; spell < departure.spellCount(); spell++) {
      start = Math.min(start, departure.spellStart(spell));
      end = Math.max(end, departure.spellEnd(spell));
    }
    return at(curve, end) - at(curve, start);
  }

  private static double at(double[] curve, double position) {
    int bin = (int) position;
    return curve[bin] + (position - bin) * (curve[bin + 1] - curve[bin]);
  }
}
