package farebox.engine.forecast.exposure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The time before departure, cut so finely that demand is about constant within a bin. Coarser bins
 * would bias the elasticity, since prices and demand both rise within them. Bin 0 is the earliest.
 * A <em>position</em> is a bin's number plus the share of it that has passed.
 */
public final class Bins {
  /** Pairs of days before departure, and the width of the bins within that many days. */
  private static final double[][] WIDTHS = {
    {0.25, 0.125}, {1, 0.25}, {3, 0.5}, {14, 1}, {28, 2}, {56, 3.5}, {112, 7}, {224, 14}
  };

  private static final int MIN_BINS = 12;
  private static final int MAX_EXTRA_EDGES = 40;
  private static final int CELLS_A_BIN = 8;

  /** Days before departure, descending to 0. */
  private final double[] edges;

  /** Every sale looks up several bins, so each of some equal cells of time has a head start. */
  private final int[] searchFrom;

  private final double cellsADay;

  private Bins(DoubleStream edges) {
    this.edges = edges.map(edge -> -edge).sorted().distinct().map(Math::abs).toArray();
    searchFrom = new int[CELLS_A_BIN * count()];
    cellsADay = searchFrom.length / horizon();
    for (int cell = 1; cell < searchFrom.length; cell++) {
      searchFrom[cell] = search(searchFrom[cell - 1], horizon() - (cell - 1e-6) / cellsADay);
    }
  }

  /** One bin, for a history that does not say when seats were booked. */
  public static Bins single(double horizon) {
    return new Bins(DoubleStream.of(horizon, 0));
  }

  /**
   * Bins that narrow towards departure.
   *
   * @param finest the least width in days, such as 1 where bookings have only a date
   * @param alsoAt further edges, which are ignored if there are very many
   */
  public static Bins within(double horizon, double finest, List<Double> alsoAt) {
    DoubleStream grid =
        DoubleStream.iterate(
            0,
            edge -> edge < horizon * (1 - 1e-6),
            edge -> edge + Math.max(finest, Math.min(width(edge), horizon / MIN_BINS)));
    List<Double> extra = alsoAt.size() > MAX_EXTRA_EDGES ? List.of() : alsoAt;
    return new Bins(
        DoubleStream.concat(
            grid.filter(edge -> extra.stream().noneMatch(at -> Math.abs(at / edge - 1) < 1e-3)),
            DoubleStream.concat(DoubleStream.of(horizon), extra.stream().mapToDouble(at -> at))));
  }

  /** A bin for each day, and for each quarter of the last two. */
  static Bins daily(double horizon) {
    return new Bins(
        DoubleStream.iterate(0, edge -> edge < horizon + 1, edge -> edge + (edge < 2 ? 0.25 : 1)));
  }

  private static double width(double daysBefore) {
    return Arrays.stream(WIDTHS)
        .filter(width -> daysBefore < width[0])
        .mapToDouble(width -> width[1])
        .findFirst()
        .orElse(Math.rint(daysBefore / 8));
  }

  public int count() {
    return edges.length - 1;
  }

  /** The days before departure at which sales open. */
  public double horizon() {
    return edges[0];
  }

  public double start(int bin) {
    return edges[bin];
  }

  public double end(int bin) {
    return edges[bin + 1];
  }

  public double days(int bin) {
    return edges[bin] - edges[bin + 1];
  }

  /** The bin of a time. Its start belongs to a bin, and any time outside them to the nearest. */
  public int at(double daysBefore) {
    int cell = (int) ((edges[0] - daysBefore) * cellsADay);
    return search(searchFrom[Math.max(0, Math.min(searchFrom.length - 1, cell))], daysBefore);
  }

  private int search(int from, double daysBefore) {
    int bin = from;
    while (bin + 1 < count() && daysBefore <= edges[bin + 1]) {
      bin++;
    }
    return bin;
  }

  /** The bin of a position. */
  public int of(double position) {
    return Math.min((int) position, count() - 1);
  }

  public double position(double daysBefore) {
    int bin = at(daysBefore);
    return bin + Math.max(0, Math.min(1, (edges[bin] - daysBefore) / days(bin)));
  }

  public double daysBefore(double position) {
    int bin = of(position);
    return edges[bin] - (position - bin) * days(bin);
  }

  /** The days of a bin that lie between two times before departure. */
  public double overlap(int bin, double from, double until) {
    return Math.max(0, Math.min(from, start(bin)) - Math.max(until, end(bin)));
  }
}
