package farebox.engine.sweep;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The result of a sweep. Its field names, and those of the records within it, are the JSON
 * contract: add freely, rename nothing.
 *
 * @param parameter its id
 * @param points the lowest value first
 * @param dynamicPricing the value of that {@link Lever}, as is {@code flexibleCoaches}
 * @param congestionCosts one for each policy if the standing penalty was varied, and else empty
 */
public record SweepResult(
    String parameter,
    String currency,
    List<SweepPoint> points,
    List<Gain> dynamicPricing,
    List<Gain> flexibleCoaches,
    List<CongestionCost> congestionCosts) {

  /** As many unreserved passengers as seats. */
  public static final double DEFAULT_CONGESTION_LIMIT = 1;

  /** Reads the findings off one point or more. */
  public static SweepResult of(
      Parameter parameter, String currency, List<SweepPoint> points, double congestionLimit) {
    int steered = parameter == Parameter.STANDING_PENALTY ? points.get(0).results().size() : 0;
    return new SweepResult(
        parameter.id(),
        currency,
        points,
        Lever.DYNAMIC_PRICING.gains(points),
        Lever.FLEXIBLE_COACHES.gains(points),
        IntStream.range(0, steered)
            .mapToObj(policy -> CongestionCost.of(points, policy, congestionLimit))
            .toList());
  }
}
