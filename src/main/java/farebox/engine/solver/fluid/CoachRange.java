package farebox.engine.solver.fluid;

import farebox.engine.compiled.Supply;
import farebox.engine.compiled.Train;
import farebox.engine.model.Coaches;
import farebox.engine.sales.Formation;
import java.util.List;

/** The formations that a train may still choose from. In the fluid model they may be fractions. */
public record CoachRange(
    int minReserved, int maxReserved, int minUnreserved, int maxUnreserved, int max) {

  /** A formation whose coaches need not be whole. */
  public record Split(double reserved, double unreserved) {}

  /** All that each train allows. */
  public static List<CoachRange> free(Supply supply) {
    return supply.trains().stream().map(CoachRange::free).toList();
  }

  private static CoachRange free(Train train) {
    Coaches coaches = train.coaches();
    return new CoachRange(
        train.minReserved(),
        coaches.maxReserved(),
        coaches.minUnreserved(),
        Math.min(coaches.max(), coaches.maxUnreserved()),
        coaches.max());
  }

  public static CoachRange exactly(Formation formation) {
    return new CoachRange(
        formation.reserved(),
        formation.reserved(),
        formation.unreserved(),
        formation.unreserved(),
        formation.total());
  }

  /** The part of this range that is at most some coaches of each kind away from a formation. */
  public CoachRange around(Formation formation, int coaches) {
    return new CoachRange(
        Math.max(minReserved, formation.reserved() - coaches),
        Math.min(maxReserved, formation.reserved() + coaches),
        Math.max(minUnreserved, formation.unreserved() - coaches),
        Math.min(maxUnreserved, formation.unreserved() + coaches),
        max);
  }

  public CoachRange withReservedAtMost(int most) {
    return new CoachRange(Math.min(minReserved, most), most, minUnreserved, maxUnreserved, max);
  }

  public boolean isExact() {
    return minReserved == maxReserved && minUnreserved == maxUnreserved;
  }

  public boolean allows(Formation formation) {
    return formation.reserved() >= minReserved
        && formation.reserved() <= maxReserved
        && formation.unreserved() >= minUnreserved
        && formation.unreserved() <= maxUnreserved
        && formation.total() <= max;
  }

  /** The allowed split that is nearest to any other. */
  Split nearest(double reserved, double unreserved) {
    var boxed =
        new Split(
            clamp(reserved, minReserved, maxReserved),
            clamp(unreserved, minUnreserved, maxUnreserved));
    if (boxed.reserved() + boxed.unreserved() <= max) {
      return boxed;
    }
    double onEdge =
        clamp(
            (reserved - unreserved + max) / 2,
            Math.max(minReserved, max - maxUnreserved),
            Math.min(maxReserved, max - minUnreserved));
    return new Split(onEdge, max - onEdge);
  }

  /** The most that can be gained where each reserved and each unreserved coach gains this much. */
  double bestGain(double reserved, double unreserved) {
    int spare = max - minReserved - minUnreserved;
    int moreReserved = reserved > 0 ? Math.min(spare, maxReserved - minReserved) : 0;
    int moreUnreserved = unreserved > 0 ? Math.min(spare, maxUnreserved - minUnreserved) : 0;
    int excess = Math.max(0, moreReserved + moreUnreserved - spare);
    return reserved * (minReserved + moreReserved)
        + unreserved * (minUnreserved + moreUnreserved)
        - excess * Math.min(reserved, unreserved);
  }

  private static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }
}
