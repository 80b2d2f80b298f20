package farebox.engine.timetable;

/**
 * Synthetic market sizes, in proportion only: {@code (m₁ m₂)^1.5 × r / (1 + r²)}, where a station's
 * mass {@code m} is the number of calls at it, and {@code r} is the distance over 150 km.
 */
final class GravityModel {
  /** Makes a national network's top 400 markets carry about half its passengers. */
  private static final double MASS_EXPONENT = 1.5;

  /** Shorter journeys are mostly made by other means, and longer ones thin out with distance. */
  private static final double PEAK_KM = 150;

  /** Each station's mass, raised to the exponent. */
  private final double[] attractions;

  GravityModel(Timetable timetable) {
    attractions = new double[timetable.stations().size()];
    timetable.trips().forEach(trip -> trip.calls().forEach(call -> attractions[call.station()]++));
    for (int station = 0; station < attractions.length; station++) {
      attractions[station] = Math.pow(attractions[station], MASS_EXPONENT);
    }
  }

  double attraction(int station) {
    return attractions[station];
  }

  double size(int from, int to, double km) {
    double r = Math.max(1, km) / PEAK_KM;
    return attractions[from] * attractions[to] * (r / (1 + r * r));
  }

  /** The most that a market's size can be, whatever its distance. */
  double maxSize(int from, int to) {
    return size(from, to, PEAK_KM);
  }
}
