package farebox.engine.timetable;

import java.util.List;

/**
 * One cabin's fares by distance. Between two steps they lie on a straight line, and beyond the
 * first or the last they stay level.
 *
 * @param steps shortest distance first
 */
public record Tariff(String cabin, List<Step> steps) {
  public Tariff {
    steps = List.copyOf(steps);
  }

  /**
   * The fares at one distance.
   *
   * @param fallback what a market pays if it is not priced on its own
   */
  public record Step(double km, double lowest, double fallback, double highest) {}

  public Step at(double km) {
    int above = 0;
    while (above + 1 < steps.size() && steps.get(above).km() < km) {
      above++;
    }
    Step far = steps.get(above);
    if (above == 0 || far.km() <= km) {
      return far;
    }
    Step near = steps.get(above - 1);
    double share = (km - near.km()) / (far.km() - near.km());
    return new Step(
        km,
        between(near.lowest(), far.lowest(), share),
        between(near.fallback(), far.fallback(), share),
        between(near.highest(), far.highest(), share));
  }

  private static double between(double near, double far, double share) {
    return near + share * (far - near);
  }
}
