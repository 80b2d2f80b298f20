package farebox.engine.run;

import farebox.engine.model.Scenario;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Outcome;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out a run's result from its policies' replications, the baseline and the bound. */
final class RunResultBuilder {

  /** A policy with all its replications joined. */
  record Simulated(PolicyChoice choice, PlanSummary solution, Shard all) {

    String label() {
      return choice.label();
    }

    List<Outcome> outcomes() {
      return all.outcomes();
    }

    Estimate estimate(ToDoubleFunction<Outcome> measure) {
      return Estimate.of(outcomes().stream().mapToDouble(measure));
    }

    /** The mean of a ratio over the replications in which it has one. */
    OptionalDouble meanRatio(ToDoubleFunction<Outcome> part, ToDoubleFunction<Outcome> whole) {
      return outcomes().stream()
          .filter(outcome -> whole.applyAsDouble(outcome) > 0)
          .mapToDouble(outcome -> part.applyAsDouble(outcome) / whole.applyAsDouble(outcome))
          .average();
    }
  }

  private final Sampling sampling;
  private final List<Simulated> policies;
  private final Simulated best;
  private final boolean hasCosts;
  private final boolean overbooked;
  private final boolean splitting;
  private final @Nullable Estimate baseline;
  private final RunResult.@Nullable UpperBound bound;

  RunResultBuilder(
      Sampling sampling,
      Conditions conditions,
      List<Simulated> policies,
      @Nullable Estimate baseline,
      RunResult.@Nullable UpperBound bound) {
    this.sampling = sampling;
    this.policies = policies;
    this.baseline = baseline;
    this.bound = bound;
    hasCosts =
        sampling.scenario().source().network().products().stream()
            .anyMatch(product -> product.cost() > 0);
    overbooked = sampling.scenario().supply().isOverbooked();
    splitting = conditions.splitShare() > 0;
    this.best =
        Collections.max(
            policies,
            Comparator.comparingDouble(policy -> policy.estimate(Outcome::profit).mean()));
  }

  RunResult build(long seed, List<String> warnings) {
    Scenario scenario = sampling.scenario().source();
    return new RunResult(
        scenario.name(),
        scenario.currency(),
        best.outcomes().size(),
        seed,
        bound,
        baseline,
        best.label(),
        Arrays.stream(sampling.times()).boxed().toList(),
        policies.stream().map(this::result).toList(),
        warnings);
  }

  private PolicyResult result(Simulated policy) {
    var breakdown = new Breakdown(sampling, policy.all());
    Estimate profit = policy.estimate(Outcome::profit);
    Estimate revenue = policy.estimate(Outcome::revenue);
    double tickets = policy.estimate(Outcome::tickets).mean();
    OptionalDouble congestion =
        policy.meanRatio(Outcome::unreservedPassengers, Outcome::unreservedSeats);
    return new PolicyResult(
        policy.choice().id(),
        policy.label(),
        profit,
        revenue,
        policy.estimate(Outcome::coachCost),
        policy.estimate(Outcome::standingPenalty),
        hasCosts ? policy.estimate(Outcome::passengerCost) : null,
        overbooked ? policy.estimate(Outcome::deniedCost) : null,
        bound == null
            ? null
            : Breakdown.ratio(100 * (bound.value() - profit.mean()), Math.abs(bound.value())),
        opportunityPercent(profit.mean()),
        Estimate.pairedProfit(policy.outcomes(), best.outcomes()),
        policy.meanRatio(Outcome::passengers, Outcome::seats).orElse(0),
        congestion.isPresent() ? congestion.getAsDouble() : null,
        policy.estimate(Outcome::fullShare).mean(),
        tickets,
        Breakdown.ratio(revenue.mean(), tickets),
        policy.outcomes().stream().mapToLong(Outcome::oversold).sum(),
        overbooked ? policy.estimate(Outcome::denied).mean() : null,
        splitting ? policy.estimate(Outcome::splitJourneys).mean() : null,
        policy.solution().solveSeconds(),
        policy.all().seconds(),
        spread(policy),
        policies.stream()
            .filter(other -> !other.label().equals(policy.label()))
            .map(other -> difference(policy, other))
            .toList(),
        breakdown.trains(),
        breakdown.legs(),
        breakdown.bookingCurve(),
        breakdown.journeys(),
        breakdown.customers(),
        policy.solution().plan());
  }

  /**
   * Null where the baseline is already within the noise of the bound, so there is nothing to win.
   */
  private @Nullable Double opportunityPercent(double profit) {
    if (bound == null || baseline == null) {
      return null;
    }
    var opportunity = new Estimate(bound.value() - baseline.mean(), baseline.standardError());
    return opportunity.mean() < 0 || opportunity.interval(best.outcomes().size()).withinNoise()
        ? null
        : 100 * (profit - baseline.mean()) / opportunity.mean();
  }

  private static PolicyResult.Spread spread(Simulated policy) {
    double[] sorted = policy.outcomes().stream().mapToDouble(Outcome::profit).sorted().toArray();
    return new PolicyResult.Spread(
        quantile(sorted, 0),
        quantile(sorted, 0.25),
        quantile(sorted, 0.5),
        quantile(sorted, 0.75),
        quantile(sorted, 1));
  }

  private static double quantile(double[] sorted, double share) {
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  private static PolicyResult.Difference difference(Simulated policy, Simulated other) {
    double[] leads =
        IntStream.range(0, policy.outcomes().size())
            .mapToDouble(
                at -> policy.outcomes().get(at).profit() - other.outcomes().get(at).profit())
            .toArray();
    int widest = 0;
    for (int at = 1; at < leads.length; at++) {
      widest = Math.abs(leads[at]) > Math.abs(leads[widest]) ? at : widest;
    }
    return new PolicyResult.Difference(other.label(), Estimate.of(Arrays.stream(leads)), widest);
  }
}
