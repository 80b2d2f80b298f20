package farebox.engine.sweep;

import farebox.engine.run.PolicyResult;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What it costs a policy to keep congestion within a limit, read off a sweep of the standing
 * penalty (Manchiraju et al., section 5.3). Profits are taken before the penalty, which is here the
 * means of steering and differs from point to point.
 *
 * @param policy its label
 * @param limit unreserved passengers over unreserved seats
 * @param unlimited the point at which the policy earns most
 * @param limited the same among the points within the limit; null if there is none
 * @param cost the profit given up between the two
 */
public record CongestionCost(
    String policy,
    double limit,
    Choice unlimited,
    @Nullable Choice limited,
    @Nullable Double cost) {

  /** A standing penalty, and what comes of it. */
  public record Choice(double standingPenalty, double congestion, double profitBeforePenalty) {}

  private static final Comparator<Choice> BY_PROFIT =
      Comparator.comparingDouble(Choice::profitBeforePenalty);

  /** The cost to the policy at this place in the request. */
  public static CongestionCost of(List<SweepPoint> points, int policy, double limit) {
    List<Choice> choices = points.stream().map(point -> choice(point, policy)).toList();
    Choice unlimited = Collections.max(choices, BY_PROFIT);
    Choice limited =
        choices.stream().filter(choice -> choice.congestion() <= limit).max(BY_PROFIT).orElse(null);
    return new CongestionCost(
        points.get(0).results().get(policy).label(),
        limit,
        unlimited,
        limited,
        limited == null ? null : unlimited.profitBeforePenalty() - limited.profitBeforePenalty());
  }

  private static Choice choice(SweepPoint point, int policy) {
    PolicyResult.Summary result = point.results().get(policy);
    return new Choice(
        point.value(),
        Objects.requireNonNullElse(result.congestion(), 0.0),
        result.profitBeforePenalty());
  }
}
