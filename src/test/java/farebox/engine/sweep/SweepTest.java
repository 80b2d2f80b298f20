package farebox.engine.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.run.PolicyResult;
import farebox.engine.run.Replay;
import farebox.engine.run.RunRequest;
import farebox.engine.run.RunResult;
import farebox.engine.run.Runner;
import farebox.engine.run.SolvedPolicy;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SweepTest {
  private static final CompiledScenario LINE = Fixtures.indexed("shinkansen-medium");
  private static final RunRequest REQUEST =
      RunRequest.of(List.of("static-fixed", "static-flexible"), 12, 3);

  @Test
  void scalingDemandAndCapacityTogetherScalesTheFluidBound() {
    assertThat(bound(new Variation(Parameter.SCALE, 3).scenario(LINE)))
        .isCloseTo(3 * bound(LINE), withinPercentage(0.01));
  }

  /** Halving every price and every cost gives the same sales, and so half the profit. */
  @Test
  void doubledSensitivityWithHalvedCostsHalvesTheFluidBound() {
    assertThat(bound(withCosts(new Variation(Parameter.PRICE_SENSITIVITY, 2).scenario(LINE), 0.5)))
        .isCloseTo(bound(withCosts(LINE, 1)) / 2, withinPercentage(0.01));
  }

  @Test
  void readsTheCostOfLessCongestionAndTheValueOfFlexibleCoaches() {
    List<SweepPoint> points = DoubleStream.of(0, 4000).mapToObj(SweepTest::atPenalty).toList();
    var crowded = points.get(0).results().get(1);
    var eased = points.get(1).results().get(1);

    var found =
        SweepResult.of(
            Parameter.STANDING_PENALTY, "JPY", REQUEST.replications(), points, eased.congestion());

    assertThat(eased.congestion()).isLessThan(crowded.congestion());
    assertThat(found.congestionCosts().get(1).cost())
        .isPositive()
        .isEqualTo(crowded.profitBeforePenalty() - eased.profitBeforePenalty());
    assertThat(found.dynamicPricing()).isEmpty();
    assertThat(found.flexibleCoaches().get(0).steps().get(1).profit().mean())
        .isCloseTo(
            eased.profit().mean() - points.get(1).results().get(0).profit().mean(), within(1e-3));
  }

  @Test
  void noReplicationPartsTwoPoliciesMoreThanTheOneThatIsReplayed() {
    PolicyResult.Difference difference = run(LINE).results().get(0).differences().get(0);
    List<SolvedPolicy> both =
        REQUEST.policies().stream()
            .map(choice -> SolvedPolicy.solve(LINE, choice, Workers.SERIAL, Progress.NONE))
            .toList();
    double[] leads = new double[REQUEST.replications()];
    for (int at = 0; at < leads.length; at++) {
      List<Replay.Side> sides = Replay.of(LINE, REQUEST, at, both.get(0), both.get(1)).sides();
      leads[at] = sides.get(0).profit() - sides.get(1).profit();
    }

    assertThat(DoubleStream.of(leads).average())
        .hasValueCloseTo(difference.profit().mean(), within(1e-3));
    assertThat(DoubleStream.of(leads).map(Math::abs).max())
        .hasValue(Math.abs(leads[difference.widestReplication()]));
  }

  private static SweepPoint atPenalty(double penalty) {
    var found = run(new Variation(Parameter.STANDING_PENALTY, penalty).scenario(LINE)).summary();
    return new SweepPoint(penalty, 0, found.bound(), found.results());
  }

  private static CompiledScenario withCosts(CompiledScenario scenario, double factor) {
    return new Variation(Parameter.COACH_COST, factor * 100_000)
        .scenario(new Variation(Parameter.STANDING_PENALTY, factor * 500).scenario(scenario));
  }

  private static RunResult run(CompiledScenario scenario) {
    return new Runner(scenario, REQUEST).run(Workers.SERIAL, Progress.NONE);
  }

  private static double bound(CompiledScenario scenario) {
    return Fixtures.bound(scenario, "coach-fluid").value();
  }
}
