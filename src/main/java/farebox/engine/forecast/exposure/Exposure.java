package farebox.engine.forecast.exposure;

import farebox.engine.work.Progress;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Some departures of a history, with their time on sale and seats sold added up by row and bin. */
public final class Exposure {
  private final Assortment assortment;
  private final Bins bins;
  private final PriceRows rows;

  /** By row and bin, the seats of the whole history that paid that very price. */
  private final double[][] paid;

  private final List<ObservedDeparture> departures;
  private final double[][] sold;
  private final double[][] days;
  private final double dispersion;
  private final double predicted;

  Exposure(
      Assortment assortment,
      Bins bins,
      PriceRows rows,
      double[][] paid,
      double predicted,
      List<ObservedDeparture> departures) {
    this.assortment = assortment;
    this.bins = bins;
    this.rows = rows;
    this.paid = paid;
    this.predicted = predicted;
    this.departures = departures;
    sold = new double[rowCount()][bins.count()];
    days = new double[rowCount()][bins.count()];
    double seats = 0;
    double squares = 0;
    for (ObservedDeparture departure : departures) {
      addDays(departure);
      for (int sale = 0; sale < departure.saleCount(); sale++) {
        double party = departure.saleSeats(sale);
        sold[departure.saleRow(sale)][bins.of(departure.salePosition(sale))] += party;
        seats += party;
        squares += party * party;
      }
    }
    // Without booking times a row is often a day's total, and no party.
    dispersion = seats > 0 && bins.count() > 1 ? squares / seats : 1;
  }

  /** Replays a log, and notes in {@code gaps} the sales that it cannot place. */
  public static Exposure of(SalesLog log, Bins bins, Gaps gaps, Progress progress) {
    return new ExposureTally(log, bins, gaps).tally(progress);
  }

  private void addDays(ObservedDeparture departure) {
    for (int spell = 0; spell < departure.spellCount(); spell++) {
      double[] row = days[departure.spellRow(spell)];
      int last = bins.of(departure.spellEnd(spell));
      for (int bin = bins.of(departure.spellStart(spell)); bin <= last; bin++) {
        row[bin] += departure.coverage(spell, bin) * bins.days(bin);
      }
    }
  }

  public Exposure only(Predicate<ObservedDeparture> wanted) {
    List<ObservedDeparture> kept = departures.stream().filter(wanted).toList();
    return kept.size() == departures.size()
        ? this
        : new Exposure(assortment, bins, rows, paid, predicted, kept);
  }

  public Assortment assortment() {
    return assortment;
  }

  public Bins bins() {
    return bins;
  }

  /** By day, and then by service. */
  public List<ObservedDeparture> departures() {
    return departures;
  }

  public int productCount() {
    return assortment.products().size();
  }

  public int rowCount() {
    return rows.count();
  }

  /** A product's rows run from this one to the next product's, cheapest first. */
  public int firstRow(int product) {
    return rows.first(product);
  }

  public int productOf(int row) {
    return rows.product(row);
  }

  /** NaN for a product of which no price is known. */
  public double price(int row) {
    return rows.price(row);
  }

  public double sold(int row, int bin) {
    return sold[row][bin];
  }

  public double days(int row, int bin) {
    return days[row][bin];
  }

  /** A product's seats sold. */
  public double sold(int product) {
    return sum(sold, product);
  }

  /** A product's days on sale. */
  public double days(int product) {
    return sum(days, product);
  }

  /** The levels at which a product was ever on sale. */
  public DoubleSummaryStatistics pricesTried(int product) {
    return pricesTried(product, bins.horizon(), 0);
  }

  /** The same, between two times before departure. */
  public DoubleSummaryStatistics pricesTried(int product, double from, double until) {
    return tried(product, from, until).stream().mapToDouble(Tried::price).summaryStatistics();
  }

  /** A level's days on sale, which may be predicted ones, and the seats that paid it. */
  public record Tried(double price, double days, double seats) {}

  /** The levels that a product was on sale or sold at between two times, ascending. */
  public List<Tried> tried(int product, double from, double until) {
    int first = firstRow(product);
    double[] onSale = new double[firstRow(product + 1) - first];
    for (int row = first; row < first + onSale.length; row++) {
      onSale[rows.nearestLevel(row) - first] += between(days[row], from, until);
    }
    return IntStream.range(0, onSale.length)
        .mapToObj(
            at -> new Tried(price(first + at), onSale[at], between(paid[first + at], from, until)))
        .filter(level -> level.price > 0 && level.days + level.seats > 0)
        .toList();
  }

  private double between(double[] byBin, double from, double until) {
    double sum = 0;
    for (int bin = bins.at(from); bin < bins.count() && bins.start(bin) > until; bin++) {
      sum += byBin[bin] * bins.overlap(bin, from, until) / bins.days(bin);
    }
    return sum;
  }

  private double sum(double[][] table, int product) {
    return Arrays.stream(table, firstRow(product), firstRow(product + 1))
        .flatMapToDouble(Arrays::stream)
        .sum();
  }

  /** The share of the sales whose fares in force are neither on record nor given by a rule. */
  public double predictedShare() {
    return predicted;
  }

  /** The variance of seats sold over their mean, which parties raise above the Poisson's 1. */
  public double dispersion() {
    return dispersion;
  }
}
