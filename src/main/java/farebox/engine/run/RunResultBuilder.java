package farebox.engine.run;

import farebox.engine.model.Scenario;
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

/** Sets the policies of a run against each other, the baseline and the bound. */
final class RunResultBuilder {

  /** A policy with all its replications. */
  record Line(PolicyChoice choice, PlanSummary solution, Shard all) {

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
  private final List<Line> lines;
  private final Line best;
  private final @Nullable Estimate baseline;
  private final RunResult.@Nullable UpperBound bound;

  RunResultBuilder(
      Sampling sampling,
      List<Line> lines,
      @Nullable Estimate baseline,
      RunResult.@Nullable UpperBound bound) {
    this.sampling = sampling;
    this.lines = lines;
    this.baseline = baseline;
    this.bound = bound;
    this.best =
        Collections.max(
            lines, Comparator.comparingDouble(line -> line.estimate(Outcome::profit).mean()));
  }

  RunResult comparison(long seed) {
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
        lines.stream().map(this::result).toList());
  }

  private PolicyResult result(Line line) {
    var breakdown = new Breakdown(sampling, line.all());
    Estimate profit = line.estimate(Outcome::profit);
    Estimate revenue = line.estimate(Outcome::revenue);
    double tickets = line.estimate(Outcome::tickets).mean();
    OptionalDouble congestion =
        line.meanRatio(Outcome::unreservedPassengers, Outcome::unreservedSeats);
    return new PolicyResult(
        line.choice().id(),
        line.label(),
        profit,
        revenue,
        line.estimate(Outcome::coachCost),
        line.estimate(Outcome::standingPenalty),
        bound == null
            ? null
            : Breakdown.ratio(100 * (bound.value() - profit.mean()), Math.abs(bound.value())),
        opportunityPercent(profit.mean()),
        Estimate.pairedProfit(line.outcomes(), best.outcomes()),
        line.meanRatio(Outcome::passengers, Outcome::seats).orElse(0),
        congestion.isPresent() ? congestion.getAsDouble() : null,
        line.estimate(Outcome::fullShare).mean(),
        tickets,
        Breakdown.ratio(revenue.mean(), tickets),
        line.outcomes().stream().mapToLong(Outcome::oversold).sum(),
        line.solution().solveSeconds(),
        line.all().seconds(),
        spread(line),
        lines.stream()
            .filter(other -> !other.label().equals(line.label()))
            .map(other -> difference(line, other))
            .toList(),
        breakdown.trains(),
        breakdown.legs(),
        breakdown.bookingCurve(),
        breakdown.journeys(),
        breakdown.customers(),
        line.solution().plan());
  }

  /**
   * Where no control is already within the noise of the bound, there is no opportunity to share.
   */
  private @Nullable Double opportunityPercent(double profit) {
    if (bound == null || baseline == null || bound.value() - baseline.mean() <= baseline.margin()) {
      return null;
    }
    return 100 * (profit - baseline.mean()) / (bound.value() - baseline.mean());
  }

  private static PolicyResult.Spread spread(Line line) {
    double[] sorted = line.outcomes().stream().mapToDouble(Outcome::profit).sorted().toArray();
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

  private static PolicyResult.Difference difference(Line line, Line other) {
    int widest =
        IntStream.range(0, line.outcomes().size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    at ->
                        Math.abs(
                            line.outcomes().get(at).profit() - other.outcomes().get(at).profit())))
            .orElseThrow();
    return new PolicyResult.Difference(
        other.label(), Estimate.pairedProfit(line.outcomes(), other.outcomes()), widest);
  }
}
