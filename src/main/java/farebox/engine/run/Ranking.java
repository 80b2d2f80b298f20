package farebox.engine.run;

import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Interval;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How the policies of a run stand after a round of replications, and whether it needs another.
 *
 * <p>A run that stopped as soon as a lead was significant would tend to stop on a lucky streak, and
 * its intervals would miss the truth too often. This rule asks how narrow the intervals are, and
 * not whether they hold zero (Chow and Robbins, 1965). The rounds double, so there are few looks,
 * and they fall at the same replications on every machine.
 *
 * @param ranked the one that earns most first
 */
public record Ranking(int replications, List<Place> ranked) {

  /** Enough to estimate a variance from. */
  private static final int FIRST_ROUND = 20;

  /** A lead is known well enough to within this share of the best profit, or of the lead itself. */
  private static final double SHARE_OF_PROFIT = 0.0025;

  private static final double SHARE_OF_LEAD = 0.1;

  /** A policy's name for people, its profit, and its profit less the best one's. */
  public record Place(String name, Interval profit, Interval differenceToBest) {}

  /** One policy's profits, by replication. */
  record Sample(String name, double[] profits) {
    Estimate profit() {
      return Estimate.of(Arrays.stream(profits));
    }

    Place against(Sample best) {
      int count = profits.length;
      Estimate difference =
          Estimate.of(IntStream.range(0, count).mapToDouble(at -> profits[at] - best.profits[at]));
      return new Place(name, profit().interval(count), difference.interval(count));
    }
  }

  static Ranking of(List<Sample> samples) {
    List<Sample> ranked =
        samples.stream().sorted(Comparator.comparingDouble(one -> -one.profit().mean())).toList();
    Sample best = ranked.get(0);
    return new Ranking(
        best.profits().length, ranked.stream().map(one -> one.against(best)).toList());
  }

  /** Where the round that follows so many replications ends, in a run of at most so many. */
  public static int nextRoundEnd(int done, int most) {
    return (int) Math.min(most, Math.max(FIRST_ROUND, 2L * done));
  }

  /** Whether every lead is known well enough; of a policy that runs alone, its profit. */
  public boolean isSure() {
    Interval best = ranked.get(0).profit();
    double negligible = SHARE_OF_PROFIT * Math.abs(best.mean());
    if (ranked.size() == 1) {
      return isWithin(best, negligible);
    }
    return ranked.stream()
        .map(Place::differenceToBest)
        .allMatch(lead -> isWithin(lead, Math.max(negligible, -SHARE_OF_LEAD * lead.mean())));
  }

  private static boolean isWithin(Interval interval, double wanted) {
    Double margin = interval.margin();
    return margin != null && margin <= wanted;
  }
}
