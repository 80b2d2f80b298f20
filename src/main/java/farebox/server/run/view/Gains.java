package farebox.server.run.view;

import farebox.engine.method.Settings;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.PolicyResult;
import farebox.engine.run.RunResult;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What each policy of a run earns above its baseline. Its field names are a JSON contract.
 *
 * @param baseline its label
 * @param gains of every other policy, the largest first
 */
public record Gains(String baseline, double baselineProfit, int timesAYear, List<Gain> gains) {
  /**
   * One policy's profit less the baseline's.
   *
   * @param policy its label
   * @param margin half the width of the amount's 95 % interval; null after a single replication
   * @param percent of the baseline's profit; null unless that is above zero
   */
  public record Gain(
      String policy,
      double amount,
      @Nullable Double margin,
      @Nullable Double percent,
      double amountAYear) {
    Interval interval() {
      return new Interval(amount, margin);
    }
  }

  public static Gains of(RunResult run, Baseline baseline) {
    String label = baseline.labelAmong(policiesOf(run));
    Optional<PolicyResult> listed =
        run.results().stream().filter(one -> one.label().equals(label)).findFirst();
    Estimate base =
        listed.map(PolicyResult::profit).orElseGet(() -> Objects.requireNonNull(run.baseline()));
    int count = run.replications();
    List<Gain> gains = new ArrayList<>();
    for (PolicyResult policy : run.ranked()) {
      if (!policy.label().equals(label)) {
        // Only the mean of an unlisted baseline is kept, so its interval cannot be paired.
        Interval gain =
            listed
                .map(
                    other ->
                        policy.summary().differenceTo(other.summary()).profit().interval(count))
                .orElseGet(() -> Interval.ofDifference(policy.profit(), count, base, count));
        Double percent = base.mean() > 0 ? 100 * gain.mean() / base.mean() : null;
        gains.add(
            new Gain(
                policy.label(),
                gain.mean(),
                gain.margin(),
                percent,
                gain.mean() * baseline.timesAYear()));
      }
    }
    return new Gains(label, base.mean(), baseline.timesAYear(), gains);
  }

  static List<PolicyChoice> policiesOf(RunResult run) {
    return run.results().stream()
        .map(one -> new PolicyChoice(one.policy(), one.label(), Settings.DEFAULTS))
        .toList();
  }
}
