package farebox.engine.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.RandomScenarios;
import farebox.engine.RandomTerms;
import farebox.engine.RuleWatch;
import farebox.engine.bound.Bound;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.controls.NightlyPolicy;
import farebox.engine.method.Problem;
import farebox.engine.model.Scenario;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Observer;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for each policy in the catalogue, on random scenarios that it applies to. */
class EveryPolicyTest {

  /** Another count can be tried with {@code -Dfarebox.scenarios=N}. */
  private static final int SCENARIOS = Integer.getInteger("farebox.scenarios", 24);

  private static final int REPLICATIONS = 60;

  /** Nightly controls are made afresh for each day of each replication, which is slow. */
  private static final int NIGHTLY_REPLICATIONS = 20;

  private static final int WATCHED = 6;

  static LongStream seeds() {
    return LongStream.range(0, SCENARIOS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void neverOversellsKeepsTheRulesAndStaysUnderTheBound(long seed) {
    checkEveryPolicy(CompiledScenario.of(RandomScenarios.draw(seed)), seed);
  }

  /** Other networks than those above, and a quarter as many. */
  static LongStream laterSeeds() {
    return LongStream.range(SCENARIOS, SCENARIOS + SCENARIOS / 4);
  }

  @ParameterizedTest
  @MethodSource("laterSeeds")
  void doesSoWithRivalsDiscountsCostsAndRefunds(long seed) {
    checkEveryPolicy(CompiledScenario.of(RandomTerms.draw(seed)), seed);
  }

  private static void checkEveryPolicy(CompiledScenario scenario, long seed) {
    double bound = tightestBound(scenario);
    var simulator = new Simulator(scenario, Conditions.AS_FORECAST, seed);
    Map<String, List<Outcome>> outcomes = new LinkedHashMap<>();
    for (Policy policy : Catalogue.policies()) {
      if (policy.obstacle(scenario).isEmpty()) {
        Plan plan = solve(policy, scenario);
        outcomes.put(policy.id(), play(simulator, plan, scenario.source(), policy.id()));
        assertThat(plan.report().objective()).as(policy.id()).isFinite();
      }
    }

    outcomes.forEach(
        (policy, played) -> {
          Estimate profit = Estimate.of(played.stream().mapToDouble(Outcome::profit));
          assertThat(played).as(policy).allMatch(outcome -> outcome.oversold() == 0);
          assertThat(profit.mean())
              .as(policy)
              .isLessThanOrEqualTo(bound + 4 * profit.standardError() + 1e-6);
        });
    Estimate lead = Estimate.pairedProfit(outcomes.get("auto"), outcomes.get("fixed-price"));
    assertThat(lead.mean())
        .as("auto less fixed-price")
        .isGreaterThanOrEqualTo(-3 * lead.standardError() - 1e-6);
  }

  /** A plan outlives the shard that solved it, and so must not report to that shard's progress. */
  private static Plan solve(Policy policy, CompiledScenario scenario) {
    var solved = new AtomicBoolean();
    Progress progress = done -> assertThat(solved).as(policy.id()).isFalse();
    try (var workers = new Workers(2)) {
      return policy.solve(Problem.fromStart(scenario).using(workers, progress));
    } finally {
      solved.set(true);
    }
  }

  private static List<Outcome> play(
      Simulator simulator, Plan plan, Scenario scenario, String policy) {
    try {
      return IntStream.range(
              0, policy.endsWith(NightlyPolicy.SUFFIX) ? NIGHTLY_REPLICATIONS : REPLICATIONS)
          .mapToObj(
              number ->
                  simulator.play(
                      plan, number, number < WATCHED ? new RuleWatch(scenario) : Observer.NONE))
          .toList();
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(policy + ": " + e.getMessage(), e);
    }
  }

  private static double tightestBound(CompiledScenario scenario) {
    return Catalogue.bounds().stream()
        .filter(bound -> bound.obstacle(scenario).isEmpty() && bound.suitsComparison(scenario))
        .map(bound -> bound.compute(Problem.fromStart(scenario)))
        .filter(Bound.Value::valid)
        .mapToDouble(Bound.Value::value)
        .min()
        .orElseThrow();
  }
}
