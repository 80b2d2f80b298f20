package farebox.engine.sweep;

import farebox.engine.run.PolicyResult;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The result of a sweep. Its field names, and those of the records within it, are the JSON
 * contract: add freely, rename nothing.
 *
 * @param parameter its id
 * @param points the lowest value first
 * @param dynamicPricing the gains between policies that differ only in this, as for {@code
 *     flexibleCoaches} (Manchiraju et al., section 5.2)
 * @param congestionCosts one for each policy if the standing penalty was varied, and else empty
 */
public record SweepResult(
    String parameter,
    String currency,
    int replications,
    List<SweepPoint> points,
    List<Gain> dynamicPricing,
    List<Gain> flexibleCoaches,
    List<CongestionCost> congestionCosts) {

  /** As many unreserved passengers as seats. */
  public static final double DEFAULT_CONGESTION_LIMIT = 1;

  /** Reads the findings off one point or more. */
  public static SweepResult of(
      Parameter parameter,
      String currency,
      int replications,
      List<SweepPoint> points,
      double congestionLimit) {
    int steered = parameter == Parameter.STANDING_PENALTY ? points.get(0).results().size() : 0;
    return new SweepResult(
        parameter.id(),
        currency,
        replications,
        points,
        gains(points, replications, "dynamic", "static"),
        gains(points, replications, "flexible", "fixed"),
        IntStream.range(0, steered)
            .mapToObj(policy -> CongestionCost.of(points, policy, congestionLimit))
            .toList());
  }

  /**
   * The gain of each coach policy with one word in its id over its twin with the other, if both
   * ran.
   */
  private static List<Gain> gains(
      List<SweepPoint> points, int replications, String with, String without) {
    List<String> ran = points.get(0).results().stream().map(PolicyResult.Summary::policy).toList();
    return Stream.of("static-flexible", "dynamic-fixed", "dynamic-flexible")
        .filter(
            id -> id.contains(with) && ran.contains(id) && ran.contains(id.replace(with, without)))
        .map(
            id ->
                Gain.of(
                    points, ran.indexOf(id), ran.indexOf(id.replace(with, without)), replications))
        .toList();
  }
}
